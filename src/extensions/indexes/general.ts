/** The general index: every term under its first letter, with a link to each place that lists it. */
import {
  component,
  element,
  inlineCode,
  inlines,
  nodes,
  type Children,
} from '../../base/tree/build.js';
import type {Content} from '../../base/tree/nodes.js';
import type {FolderFacts} from '../../core/extension/index.js';
import {byText, linkTo, locatorOf} from './links.js';
import type {Indexed, IndexEntry} from './nodes.js';
import {word} from './words.js';

type Entry = IndexEntry & {url: string};

function grouped(entries: Entry[], keyOf: (entry: Entry) => string): [string, Entry[]][] {
  const groups = new Map<string, Entry[]>();
  for (const entry of entries) {
    const key = keyOf(entry);
    if (!groups.has(key)) groups.set(key, []);
    groups.get(key)!.push(entry);
  }
  return [...groups].sort(([a], [b]) => byText(a, b));
}

/** Empty for a term that starts with a digit or a symbol. */
const letterOf = ({term}: Entry): string =>
  /^[\p{L}_]/u.exec(term.normalize('NFD'))?.[0].toUpperCase() ?? '';

/** The text leads to the first place, and a number to each further one. */
function linked(text: string, entries: Entry[], preview: boolean): Children {
  const ordered = entries.toSorted((a, b) => Number(!!b.isMain) - Number(!!a.isMain));
  return ordered.map(({url, isMain, isObject}, index) => {
    const label = index > 0 ? `[${index}]` : isObject ? inlineCode(text) : text;
    return [index > 0 && ', ', linkTo(url, isMain ? element('strong', {}, label) : label, preview)];
  });
}

function subitem(entries: Entry[], preview: boolean): Content {
  const {subterm = '', refers} = entries[0]!;
  return element('li', {}, refers ? word(refers, subterm) : linked(subterm, entries, preview));
}

function item(term: string, entries: Entry[], preview: boolean): Content {
  const [first] = entries;
  // An object whose name no other has needs only one line.
  if (entries.length === 1 && first!.isObject) {
    const owner = first!.subterm && [' ', element('small', {}, first!.subterm)];
    return element('li', {}, [linked(term, entries, preview), owner]);
  }
  const own = entries.filter(({subterm}) => !subterm);
  const below = grouped(
    entries.filter(({subterm}) => subterm),
    ({refers = '', subterm}) => `${refers}${subterm}`,
  );
  return element('li', {}, [
    own.length > 0 ? linked(term, own, preview) : first!.isObject ? inlineCode(term) : term,
    below.length > 0 &&
      element(
        'ul',
        {},
        below.map(([, some]) => subitem(some, preview)),
      ),
  ]);
}

export function generalIndex({pages, settings}: FolderFacts<Indexed>): Content[] {
  const entries = pages.flatMap((page) => {
    if (!page.collected) return [];
    const urlOf = locatorOf(page);
    return page.collected.entries.map((entry) => ({...entry, url: urlOf(entry.place)}));
  });
  return grouped(entries, letterOf).flatMap(([letter, some]) => {
    const items = grouped(some, ({term}) => term).map(([term, same]) =>
      item(term, same, settings.previews),
    );
    return nodes([
      {
        type: 'heading',
        depth: 2,
        children: inlines(letter || word('symbols')),
        data: {headingId: letter || 'Symbols'},
      },
      component('Index', {of: 'terms'}, element('ul', {}, items)),
    ]);
  });
}
