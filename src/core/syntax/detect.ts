/** Whether a page uses MyST, and whether it uses MDX. What is inside code counts for neither. */
import type {Root} from 'mdast';
import type {Content, MystDirective} from '../../base/tree/nodes.js';
import {walk} from '../../base/tree/walk.js';

type Parse = (text: string) => Root;

const mystLink = /^(project|path|inv):/;

/** Searches the text quickly for signs of MyST. A "no" is certain, and a "yes" needs a parse to confirm it. */
export const mayUseMyst = (text: string): boolean =>
  /(?:```|~~~|:::)[ \t]*\{[ \t]*[a-z_]|\{[\w:+-]+\}`|\)=[ \t]*$|(?<!!)\[\]\(|(?:[(<]|\]:\s+)(?:project|path|inv):/im.test(
    text,
  );

export function usesMyst(tree: Root, parse: Parse, depth = 0): boolean {
  let found = false;
  walk(tree.children, (node) => {
    found ||=
      node.type === 'mystDirective' ||
      node.type === 'mystRole' ||
      node.type === 'mystTarget' ||
      (node.type === 'link' && node.children.length === 0) ||
      ((node.type === 'link' || node.type === 'definition') && mystLink.test(node.url)) ||
      (node.type === 'mystColonFence' &&
        depth < deepest &&
        [node.info, node.value].some(
          (text) => mayUseMyst(text) && usesMyst(parse(text), parse, depth + 1),
        ));
    return !found;
  });
  return found;
}

const deepest = 16;

const mdxSyntax = new RegExp(
  [
    /^import\s+(?:[\w$*{][\w$*{},\s]{0,2000}\sfrom\s*)?['"][^'"\n]+['"]/,
    /^export\s+(?:(?:const|let|var)\s+(?:[\w$]+\s*=|[{[])|(?:async\s+)?function[\s*]+[\w$]+\s*\(|class\s+[\w$]+\s*(?:\{|extends)|default\s+(?:function\b|\(|[\w$]+;?$)|\{[\w$,\s]*\}|\*\s+from)/,
    /(?<!\\)<(?:\/[A-Z][\w.]*>|[A-Z][\w.]*(?:\s[^<>]{0,2000})?\/>)/,
    /<[A-Za-z][\w.]*\s(?:[^<>]{0,2000}\s)?[\w-]+=\{/,
    /(?<![{\\])\{(?:frontMatter\.|props\.|\/\*|(?:' '|" ")\})/,
    /```mdx-code-block$/,
  ]
    .map((pattern) => pattern.source)
    .join('|'),
  'm',
);

/** Searches the text quickly for signs of MDX. A "no" is certain, and a "yes" needs a parse to confirm it. */
const mayUseMdx = (text: string): boolean => mdxSyntax.test(text);

/**
 * Whether a text has syntax that only MDX has. `parse` reads CommonMark, and `holdsMyst` says
 * whether a directive's body is markup.
 */
export function usesMdx(
  text: string,
  parse: Parse,
  holdsMyst: (directive: MystDirective) => boolean,
  depth = 0,
): boolean {
  if (depth > deepest || !mayUseMdx(text)) return false;
  const bodies: string[] = [];
  let outside = '';
  let at = 0;
  walk(parse(text).children, (node) => {
    if (!isOpaque(node)) return;
    // To CommonMark, the braces of `style={{…}}` are a substitution.
    const standIn = node.type === 'mystSubstitution' ? '{…}' : '…';
    outside += text.slice(at, node.position!.start.offset) + standIn;
    at = node.position!.end.offset!;
    if (node.type === 'mystColonFence') bodies.push(node.value);
    if (node.type === 'mystDirective' && holdsMyst(node)) bodies.push(node.body);
  });
  return (
    mayUseMdx(outside + text.slice(at)) ||
    bodies.some((body) => usesMdx(body, parse, holdsMyst, depth + 1))
  );
}

const isOpaque = (node: Content): boolean =>
  (node.type === 'code' && node.lang !== 'mdx-code-block') ||
  (node.type === 'html' && node.value.startsWith('<!--')) ||
  [
    'inlineCode',
    'mystRole',
    'mystMath',
    'mystComment',
    'mystTarget',
    'mystAttributes',
    'mystSubstitution',
    'mystDirective',
    'mystColonFence',
  ].includes(node.type);
