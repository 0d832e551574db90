/** The text of a citation, in each form of sphinxcontrib-bibtex's roles and each style. */
import type {Settings} from '../../base/declarations.js';
import {element, link, nodes, type Children} from '../../base/tree/build.js';
import {capitalized} from '../../base/tree/names.js';
import type {Content} from '../../base/tree/nodes.js';
import type {Entry} from './bibtex.js';
import {join} from './describe.js';
import {yearOf} from './library.js';
import {authorsOrEditors, lastName, listNames} from './people.js';
import {texText} from './tex.js';

/** The style `apa` is mystmd's, with the author and year in round brackets. */
export type CitationStyle = Settings['bibtexReferenceStyle'] | 'apa';

/** An entry, with what its bibliography says of it. */
export interface Listed {
  entry: Entry;
  label: string;
  /** Tells apart works of the same authors and year. */
  letter?: string;
  url?: string;
  /** Its place among the works of all bibliographies. */
  rank?: number;
}

export interface Cited {
  /** The work, or what stands for a key that names none. */
  work: Listed | Content[];
  prefix?: Children;
  suffix?: Children;
  /** Leaves the authors out, as `[-@key]` asks. */
  yearOnly?: boolean;
}

export function authorsOf(entry: Entry, {all = false, and = 'and'} = {}): Children {
  const names = authorsOrEditors(entry).map(lastName);
  if (names.length === 0) return texText(entry.fields.get('title')) || entry.key;
  const shortened = !all && (names.length > 2 || names[1] === 'others');
  return shortened ? [`${names[0]} `, element('em', {}, 'et al.')] : listNames(names, and);
}

export function withCapital(children: Children): Content[] {
  const [first, ...rest] = nodes(children);
  if (first?.type !== 'text') return nodes(children);
  return nodes([capitalized(first.value), rest]);
}

const brackets = (style: CitationStyle, inner: Children): Children =>
  style === 'apa' ? ['(', inner, ')'] : ['[', inner, ']'];

const withNotes = ({prefix, suffix}: Cited, inner: Children): Content[] =>
  join(', ', [join(' ', [prefix, inner]), suffix]);

function citeOne(cited: Cited, form: string, style: CitationStyle, capital: boolean): Children {
  const {work} = cited;
  if (Array.isArray(work)) return withNotes(cited, work);
  const linked = (children: Children): Children =>
    work.url === undefined ? children : link(work.url, children, {'data-myst-preview': 'citation'});
  const names = authorsOf(work.entry, {
    all: form.endsWith('s'),
    and: style === 'apa' ? '&' : 'and',
  });
  const authors = capital ? withCapital(names) : names;
  const year = (yearOf(work.entry) || 'n.d.') + (work.letter ?? '');
  const byYear = style === 'author_year' || style === 'apa';

  if (form.includes('author')) return linked(authors);
  if (form.startsWith('year')) return linked(year);
  if (form.startsWith('label')) return linked(work.label);
  if (/^c?ts?$/.test(form)) {
    const mark = withNotes(cited, linked(byYear ? year : work.label));
    return [authors, style === 'super' ? element('sup', {}, mark) : [' ', brackets(style, mark)]];
  }
  return withNotes(cited, linked(byYear ? [!cited.yearOnly && [authors, ', '], year] : work.label));
}

export function cite(works: Cited[], form: string, style: CitationStyle): Content[] {
  if (form === 'empty') return [];
  const raised = style === 'super' && /^(al)?ps?$/.test(form);
  const list = join(
    raised ? ',' : style === 'apa' ? '; ' : ', ',
    works.map((cited, index) => citeOne(cited, form, style, index === 0 && form.startsWith('c'))),
  );
  if (raised) return [element('sup', {}, list)];
  return /^ps?$|par/.test(form) ? nodes(brackets(style, list)) : list;
}
