/** `|name|`, replaced by what the directive in its definition gives. */
import {decodeNamedCharacterReference} from 'decode-named-character-reference';
import type {Root} from 'mdast';
import {limits} from '../../base/settings/limits.js';
import type {Content, Source} from '../../base/tree/nodes.js';
import {plainText, rewrite, type Parent} from '../../base/tree/walk.js';
import type {Context} from '../../core/extension/index.js';
import type {RstSubstitution} from './nodes.js';
import {allNodes, type Page} from './page.js';

declare module 'unist' {
  interface Data {
    /** On a heading: its words with the name of each substitution in place of its value. */
    writtenTitle?: string;
  }
}

/** `unicode` may ask for the space on either side of its substitution to go. */
const trims = {
  before: /^\.\. unicode::[^]*^ +:l?trim:$/m,
  after: /^\.\. unicode::[^]*^ +:r?trim:$/m,
};

function trimAround(nodes: Content[], definitionOf: (name: string) => Source | undefined): void {
  for (const parent of nodes) {
    const children: Content[] = 'children' in parent ? parent.children : [];
    children.forEach((node, at) => {
      const value = node.type === 'rstSubstitution' && definitionOf(node.name)?.value;
      if (!value) return;
      const [before, after] = [children[at - 1], children[at + 1]];
      if (before?.type === 'text' && trims.before.test(value))
        before.value = before.value.trimEnd();
      if (after?.type === 'text' && trims.after.test(value)) after.value = after.value.trimStart();
    });
  }
}

/** An image is described by the name of its substitution, unless it says otherwise. */
function describeImages(nodes: Content[], name: string, {value}: Source): void {
  if (!/^\.\. image::/.test(value) || /^ +:alt:/m.test(value)) return;
  for (const node of allNodes(nodes)) {
    if (node.type === 'mystElement' && node.tag === 'img') node.props.alt = name;
  }
}

/** docutils names a section before it fills in the substitutions of its title. */
function noteWrittenTitles(root: Root): void {
  for (const node of allNodes(root.children)) {
    if (node.type !== 'heading') continue;
    const parts = allNodes(node.children).filter((part) => part.type === 'rstSubstitution');
    if (parts.length === 0) continue;
    const writtenTitle = parts.reduce(
      (title, {name}) => title.replace(`|${name}|`, () => name),
      plainText(node.children),
    );
    node.data = {...node.data, writtenTitle};
  }
}

export function substitute(root: Root, page: Page, context: Context): void {
  noteWrittenTitles(root);
  const anyCase = new Map(
    [...page.substitutions].map(([name, value]) => [name.toLowerCase(), value]),
  );
  const definitionOf = (name: string): Source | undefined =>
    page.substitutions.get(name) ?? anyCase.get(name.toLowerCase());
  const open = new Set<Source>();
  let count = 0;
  let size = 0;
  let exhausted = false;

  const expand = ({name, children, origin, position}: RstSubstitution): Content[] => {
    const definition = definitionOf(name);
    if (!definition) {
      // docutils' lists have the names that HTML has for characters.
      const character = page.namesCharacters && decodeNamedCharacterReference(name);
      if (character && !Object.hasOwn(context.settings.substitutions, name))
        return [{type: 'text', value: character}];
      return [{type: 'mystSubstitution', value: name, written: `|${name}|`, position}];
    }
    if (open.has(definition)) {
      page.warn('substitution', `the substitution "${name}" contains itself`, origin);
      return children;
    }
    if (exhausted) return children;
    size += definition.value.length;
    exhausted =
      ++count > limits.substitutions ||
      size > limits.substitutedSize ||
      open.size >= limits.nesting;
    if (exhausted) {
      const most = `${limits.substitutions} substitutions, ${limits.nesting} in each other, and ${limits.substitutedSize} characters from them`;
      page.warn('limit', `a page may have at most ${most}; the rest are shown as written`, origin);
      return children;
    }
    const nodes = context
      .parseBlocks(definition, {markup: 'rst'})
      .flatMap((node): Content[] => (node.type === 'paragraph' ? node.children : [node]));
    describeImages(nodes, name, definition);
    const holder = {type: 'paragraph' as const, children: nodes};
    open.add(definition);
    replaceIn(holder);
    open.delete(definition);
    return holder.children;
  };

  const replaceIn = (parent: Parent): void => {
    trimAround([parent as Content, ...allNodes(parent.children)], definitionOf);
    rewrite(parent, (node) => (node.type === 'rstSubstitution' ? expand(node) : undefined));
  };

  replaceIn(root);
}
