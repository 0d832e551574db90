import {element, target, withProps} from '../../base/tree/build.js';
import {sphinxId} from '../../base/tree/names.js';
import type {Content, MystElement, Origin, Source} from '../../base/tree/nodes.js';
import {dedent, excerpt, indentOf, isBlank} from '../../base/tree/text.js';
import {isTag, wordsIn} from '../../base/tree/walk.js';
import {defineDirective, type Context} from '../../core/extension/index.js';

/** A translated term keeps the id of its `original`, and can be referred to in either language. */
function withTarget(
  term: MystElement,
  origin?: Origin,
  original = term.data?.originalText,
): Content[] {
  const shown = wordsIn(term.children);
  if (!shown) return [term];
  const name = original ?? shown;
  const id = sphinxId(`term-${name}`);
  // Sphinx numbers a term that has no Latin letter. Its own letters make a steadier id.
  const details = {kind: 'std:term', id: id === 'term' ? `term-${name.replaceAll(' ', '-')}` : id};
  return [
    {
      ...target(name, details),
      ...(name !== shown && {aliases: [shown]}),
      origin,
      position: term.position,
    },
    term,
  ];
}

/** Makes each term of a definition list a target for `{term}`. */
export function glossaryTerms(list: MystElement): MystElement {
  const children = list.children.flatMap((node) => (isTag(node, 'dt') ? withTarget(node) : node));
  return withProps({...list, children}, {className: 'myst-glossary'});
}

interface Entry {
  terms: Source[];
  /** Each definition, with the offset of its first line. */
  definitions: {offset: number; marked: boolean; lines: string[]}[];
}

/** Matches the marker of a definition, since mystmd's glossaries are Markdown definition lists. */
const marker = /^ {0,3}[:~][ \t]+/;

function readEntries(body: Source, context: Context): Entry[] {
  const comment = context.markup === 'rst' ? /^\.\.( |$)/ : /^(\.\. |%)/;
  const lines = dedent(body.value.split('\n'));
  const entries: Entry[] = [];
  let inComment = false;
  for (const [offset, line] of lines.entries()) {
    const entry = entries.at(-1);
    const definition = entry?.definitions.at(-1);
    const mayMark = context.markup === 'myst' && (definition?.marked ?? true);
    const mark = mayMark ? marker.exec(line)?.[0] : undefined;
    // As in any Markdown paragraph, a line of a marked definition needs no indent.
    const runsOn =
      definition?.marked && !isBlank(lines[offset - 1]!) && !marker.test(lines[offset + 1] ?? '');

    if (entry && mark) {
      inComment = false;
      entry.definitions.push({offset, marked: true, lines: [line.replace(/[:~]/, ' ')]});
    } else if (isBlank(line) || runsOn) {
      definition?.lines.push(line);
    } else if (indentOf(line) === 0 || !(entry || inComment)) {
      inComment = comment.test(line);
      if (inComment) continue;
      const term = excerpt(body, offset, [line.trim()]);
      if (entry && !definition) entry.terms.push(term);
      else entries.push({terms: [term], definitions: []});
    } else if (entry && !inComment) {
      if (definition) definition.lines.push(line);
      else entry.definitions.push({offset, marked: false, lines: [line]});
    }
  }
  return entries;
}

function readEntry({terms, definitions}: Entry, body: Source, context: Context): Content[] {
  const term = ({value, ...origin}: Source): Content[] => {
    // What follows " : " is a key for the index, which Sphinx does not show.
    const written = value.split(' : ')[0]!.trimEnd();
    const text = context.parseInline({...origin, value: written});
    const isTranslated = context.reword(written, origin) !== written;
    return withTarget(
      element('dt', {}, text),
      origin,
      isTranslated ? written.replace(/[*`]/g, '') : undefined,
    );
  };
  const definition = ({offset, lines}: Entry['definitions'][number]): Content => {
    const indent = indentOf(lines[0]!);
    const flush = lines.map((line) => line.slice(Math.min(indent, indentOf(line))));
    return element('dd', {}, context.parseBlocks(excerpt(body, offset, flush)));
  };
  return [
    ...terms.flatMap(term),
    ...(definitions.length > 0 ? definitions.map(definition) : [element('dd')]),
  ];
}

const sortKey = (entry: Content[]): string =>
  (wordsIn(entry.find((node) => isTag(node, 'dt'))!.children) ?? '').toLowerCase().normalize('NFD');

export const glossaryDirective = defineDirective({
  name: 'glossary',
  description: 'Terms that `{term}` can refer to, each above its indented definition.',
  options: {sorted: 'flag'},
  run({options, body}, context) {
    const entries = readEntries(body, context)
      .map((entry) => readEntry(entry, body, context))
      .map((nodes) => ({nodes, key: sortKey(nodes)}));
    if (options.sorted) entries.sort((a, b) => Number(a.key > b.key) - Number(a.key < b.key));
    const children = entries.map(({nodes}) => nodes);
    return element('dl', {className: 'glossary myst-glossary'}, children);
  },
});
