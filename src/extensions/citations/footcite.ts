/** Citations that are footnotes of their page. */
import type {FootnoteDefinition, Root} from 'mdast';
import {paragraph} from '../../base/tree/build.js';
import type {Content} from '../../base/tree/nodes.js';
import {
  defineDirective,
  defineRole,
  type Context,
  type RoleSpec,
} from '../../core/extension/index.js';
import type {Entry} from './bibtex.js';
import {authorsOf, withCapital} from './cite.js';
import {describe, join} from './describe.js';
import {lookUp, missingKey} from './library.js';
import {roleKeys} from './notation.js';
import {libraryOf} from './page-library.js';
import {warnOfKeys} from './roles.js';

declare module '../../base/declarations.js' {
  interface PageState {
    /** The works that have a footnote, and the notes that no `footbibliography` has taken yet. */
    footCitations?: {cited: Set<Entry>; waiting: FootnoteDefinition[]};
  }
}

function marker(entry: Entry, {state}: Context): Content {
  const identifier = `footcite-${entry.key.toLowerCase()}`;
  const {cited, waiting} = (state.footCitations ??= {cited: new Set(), waiting: []});
  if (!cited.has(entry)) {
    cited.add(entry);
    const children = [paragraph(describe(entry))];
    waiting.push({type: 'footnoteDefinition', identifier, label: identifier, children});
  }
  return {type: 'footnoteReference', identifier, label: identifier};
}

const run: RoleSpec['run'] = ({name, content}, context) => {
  const keys = roleKeys(content);
  if (!keys) return warnOfKeys(content, 'one,two', context);
  const form = name.split(':')[1] ?? 'p';
  const library = libraryOf(context);
  const works = keys.map(({key, prefix, suffix}, index) => {
    const entry = lookUp(library, key);
    if (!entry) context.warn('bibliography', missingKey(key, library));
    const names = entry && form.includes('t') && authorsOf(entry, {all: form.endsWith('s')});
    const authors = index === 0 && form.startsWith('c') ? withCapital(names) : names;
    return join(' ', [prefix, entry ? [authors, marker(entry, context)] : `[${key}]`, suffix]);
  });
  return join(form.includes('t') ? ', ' : '\u2009', works);
};

export const footciteRoles: RoleSpec[] = [
  defineRole({
    name: 'footcite',
    aliases: ['footcite:p', 'footcite:ps'],
    description: 'Cites BibTeX keys in footnotes.',
    run,
  }),
  defineRole({
    name: 'footcite:t',
    aliases: ['footcite:ts', 'footcite:ct', 'footcite:cts'],
    description: 'Names the authors of a work, and cites it in a footnote.',
    run,
  }),
];

const takeWaiting = ({state}: Context): FootnoteDefinition[] =>
  state.footCitations?.waiting.splice(0) ?? [];

export const footbibliography = defineDirective({
  name: 'footbibliography',
  description: "The notes of the `footcite` roles above it, which join the page's other footnotes.",
  body: 'none',
  run: (_, context) => takeWaiting(context),
});

/** A page that lacks a last `footbibliography` still gets its notes. */
export function placeFootCitations(root: Root, context: Context): void {
  root.children = root.children.concat(takeWaiting(context));
}
