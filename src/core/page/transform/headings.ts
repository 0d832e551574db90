/** What a page's headings are: their levels, the ids that the writer gave, and which are sections. */
import type {Heading, Root} from 'mdast';
import {element, target, withProps} from '../../../base/tree/build.js';
import type {Content} from '../../../base/tree/nodes.js';
import {plainText, rewrite} from '../../../base/tree/walk.js';
import {isDetected} from '../open/format.js';
import type {Reader} from '../reader.js';
import type {Scope} from '../types.js';

/** Takes Docusaurus's `{#id}`, or its comment form, off the end of a heading. */
function takeId({children}: Heading): string | undefined {
  const last = children.at(-1);
  const isComment = last?.type === 'html' || last?.type === 'mdxTextExpression';
  const id = isComment
    ? /^(?:<!--|\/\*)\s*#(\S+?)(?:\s[^]*)?(?:-->|\*\/)$/.exec(last.value.trim())?.[1]
    : last?.type === 'text' && /\{#([^{}]+)\}$/.exec(last.value)?.[1];
  if (!id) return undefined;
  if (last?.type === 'text') last.value = last.value.slice(0, -id.length - 3);
  if (isComment || (last?.type === 'text' && !last.value)) children.pop();
  const rest = children.at(-1);
  if (rest?.type === 'text') rest.value = rest.value.trimEnd();
  return id;
}

/** What Docusaurus makes a slug of. It counts the text of pictures and the code in braces. */
const docusaurusText = (nodes: Content[]): string =>
  nodes
    .map((node) => {
      if (node.type === 'image') return node.alt ?? '';
      if (node.type === 'mdxTextExpression') return node.value;
      return 'children' in node && node.type !== 'textDirective'
        ? docusaurusText(node.children)
        : plainText([node]);
    })
    .join('');

/** In Sphinx a heading's level is how deep it is nested, whatever its number of `#`. */
function checkLevels(headings: Heading[], reader: Reader, asSphinx: boolean): void {
  // Docusaurus gives a page without an `h1` its title as one.
  const hasTitle = !asSphinx || typeof reader.frontMatter.title === 'string';
  const open: number[] = hasTitle && headings[0]?.depth !== 1 ? [1] : [];
  for (const heading of headings) {
    const above = open.at(-1) ?? 0;
    if (heading.depth > above + 1 && reader.scopes.get(heading)?.markup === 'myst') {
      const message = above
        ? `the heading skips a level, from H${above} to H${heading.depth}`
        : `the page's headings start at H${heading.depth}, not H1`;
      reader.warn('header', message, reader.originOf(heading));
    }
    while ((open.at(-1) ?? 0) >= heading.depth) open.pop();
    open.push(heading.depth);
    if (asSphinx) heading.depth = open.length as Heading['depth'];
  }
}

function placeSubheadings(headings: Heading[], hasTitle: boolean): void {
  let base = hasTitle ? 1 : 0;
  for (const heading of headings) {
    const below = heading.data?.levelsBelow;
    if (below) heading.depth = Math.min(base + below, 6) as Heading['depth'];
    else base = heading.depth;
  }
}

export function settleHeadings(root: Root, reader: Reader, page: Scope): void {
  const {frontMatter, settings, environment} = reader;
  if (settings.titleToHeader && typeof frontMatter.title === 'string') {
    const children = reader.inline(
      {file: page.file, line: 1, value: frontMatter.title},
      {...page, mdx: false},
    );
    root.children.unshift({type: 'heading', depth: 1, children});
  }
  const sections = root.children.filter((node) => node.type === 'heading');
  const asSphinx = settings.headingsNestSections;
  placeSubheadings(sections, typeof frontMatter.title === 'string');
  // Docusaurus lets a page skip levels.
  if (!settings.headingsMaySkipLevels && !isDetected(environment))
    checkLevels(sections, reader, asSphinx);

  rewrite(root, (node, parent): Content[] | undefined => {
    if (node.type !== 'heading') return undefined;
    const headingId = reader.strict ? undefined : takeId(node);
    const words = (isDetected(environment) ? docusaurusText : plainText)(node.children);
    const slugText = node.data?.originalText?.replace(/\s*\{#[^{}]+\}$/, '') ?? words;
    node.data = {...node.data, headingId, slugText, origin: reader.originOf(node)};
    if (parent === root || !asSphinx || node.data.staysHeading) return undefined;
    // Sphinx has no sections inside other blocks.
    const rubric = withProps(element('p', node.data.props, node.children), {
      className: 'myst-rubric',
    });
    rubric.data = {subject: {title: words}};
    return [target(slugText, {kind: 'slug', id: headingId}), rubric];
  });
}
