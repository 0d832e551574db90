/** Reads a text as MDX where that works, and else says why it does not. */
import type {Root} from 'mdast';
import type {Content, Inline, Source} from '../../../base/tree/nodes.js';
import {decodeUrl} from '../../../base/tree/urls.js';
import {isJsx, rewrite, type JsxElement} from '../../../base/tree/walk.js';
import {messageOf} from '../../../base/warnings/types.js';
import type {ParseOptions} from '../../extension/context.js';
import {parseMyst, type SyntaxOptions} from '../../syntax/index.js';
import {unwrapMdxCodeBlocks} from '../../syntax/mdx-code-block.js';
import {assertRenders, bindingsOf} from '../../syntax/mdx-faults.js';
import type {Reader} from '../reader.js';
import type {Scope} from '../types.js';
import {hasMdx} from './format.js';

/** Gives nothing when the text has to be read as CommonMark. */
export function parseMdx(
  source: Source,
  options: SyntaxOptions,
  reader: Reader,
  scope: Scope,
): Root | undefined {
  const {environment, bindings} = reader;
  const text = environment.hasSettingsFile ? source.value : unwrapMdxCodeBlocks(source.value);
  const passedLimits: [message: string, line: number][] = [];
  let tree: Root;
  try {
    tree = parseMyst(text, {
      ...options,
      mdx: true,
      onLimit: (...limit) => passedLimits.push(limit),
    });
    const own = bindingsOf(tree);
    if (scope.mdx === 'ifItWorks' && /[<{]/.test(text)) {
      const bound = new Set([...bindings, ...own]);
      assertRenders(tree, {bound, components: environment.siteMarkdown?.components});
    }
    bindings.push(...own);
  } catch (error) {
    // A text with no sign of MDX was never meant as MDX, so there is nothing to mend.
    if (scope.mdx === true || hasMdx(source.value, environment)) {
      const line = source.line + ((error as {line?: number}).line ?? 1) - 1;
      const message = `this is not valid MDX, and was read as CommonMark: ${messageOf(error)}`;
      reader.warn('mdx', message, {file: source.file, line});
    }
    return undefined;
  }
  for (const limit of passedLimits) options.onLimit?.(...limit);
  if (scope.mdx === 'ifItWorks' && /<(img|video|audio|source|div)\s/.test(text)) {
    rewrite(tree, (node) => (isJsx(node) ? asHtml(node, text, reader) : undefined));
  }
  return tree;
}

/**
 * Reads a line of a directive or role, such as a title or a caption. Docusaurus never read it, so its
 * braces are text unless the page is plainly meant as MDX.
 */
export function labelOf(
  source: Source,
  reader: Reader,
  scope: Scope,
  options?: ParseOptions,
): Inline[] {
  const isText =
    scope.mdx === 'ifItWorks' &&
    source.value.includes('{') &&
    reader.bindings.length === 0 &&
    !hasMdx(source.value, reader.environment);
  return reader.inline(source, isText ? {...scope, mdx: false} : scope, options);
}

function attributeOf(node: Content | undefined, name: string): string {
  const attributes = node && isJsx(node) ? node.attributes : [];
  const value = attributes.find((one) => 'name' in one && one.name === name)?.value;
  return typeof value === 'string' ? value : '';
}

/** Docusaurus does not publish a file that a tag names, so such a tag works only as MyST's HTML. */
function showsFile(node: JsxElement, reader: Reader): boolean {
  const src = attributeOf(node, 'src').replace(/[?#].*/, '');
  if (/^[^/]/.test(src) && /^(img|video|audio|source)$/.test(node.name ?? ''))
    return !!reader.files.find(decodeUrl(src));
  return (
    /^(video|audio)$/.test(node.name ?? '') && tagsIn(node).some((tag) => showsFile(tag, reader))
  );
}

/** The class means nothing to Docusaurus. Markup copied from its version 2 has other classes beside it. */
function isAdmonition(node: JsxElement): boolean {
  const classes = attributeOf(node, 'class').split(/\s+/);
  return node.name === 'div' && classes.includes('admonition') && !classes.includes('alert');
}

const tagsIn = ({children}: JsxElement): JsxElement[] =>
  children
    .flatMap((node): Content[] => (node.type === 'paragraph' ? node.children : [node]))
    .filter(isJsx);

function asHtml(node: JsxElement, text: string, reader: Reader): Content[] | undefined {
  const {position} = node;
  const value = text.slice(position!.start.offset, position!.end.offset);
  if (/=\{|<[A-Z]|\sclassName=/.test(value)) return undefined;
  if (!showsFile(node, reader) && !(reader.uses('html_admonition') && isAdmonition(node)))
    return undefined;
  // Inside a quote, the further lines of the text start with the quote's marks.
  const lineStart = text.slice(
    position!.start.offset! - position!.start.column + 1,
    position!.start.offset,
  );
  const quoted = /^[ \t]*>/.test(lineStart);
  return [
    {type: 'html', value: quoted ? value.replace(/\n[ \t]*(>[ \t]+)+/g, '\n') : value, position},
  ];
}
