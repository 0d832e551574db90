/** The text of an entry in a bibliography, laid out as by BibTeX's standard styles. */
import {element, nodes, type Children} from '../../base/tree/build.js';
import type {Content} from '../../base/tree/nodes.js';
import {plainText} from '../../base/tree/walk.js';
import type {Entry} from './bibtex.js';
import {yearOf} from './library.js';
import {fullName, listNames, peopleOf} from './people.js';
import {safeLink, texNodes, verbatim} from './tex.js';

/** The parts that are not empty, with `separator` between them. */
export function join(separator: string, parts: Children[]): Content[] {
  const filled = parts.map(nodes).filter((part) => part.length > 0);
  return nodes(filled.map((part, index) => [index > 0 && separator, part]));
}

/** Gives all of the parts, or nothing when any of them is missing. */
const whole = (...parts: Children[]): Content[] =>
  parts.every((part) => nodes(part).length > 0) ? nodes(parts) : [];

const firstOf = (...choices: Children[]): Content[] =>
  choices.map(nodes).find((choice) => choice.length > 0) ?? [];

function sentence(parts: Children[]): Content[] {
  const list = join(', ', parts);
  return list.length === 0 || /[.?!]$/.test(plainText(list)) ? list : nodes([list, '.']);
}

const emphasis = (list: Content[]): Children => list.length > 0 && element('em', {}, list);

export const bareDoi = (doi: string): string =>
  doi.replace(/^(https?:\/\/(dx\.)?doi\.org\/|doi:)/i, '');

export const doiOf = (entry: Entry): string => bareDoi(verbatim(entry.fields.get('doi') ?? ''));

export const doiUrl = (doi: string): string =>
  `https://doi.org/${doi.replace(/[#?]/g, encodeURIComponent)}`;

export interface Wording {
  /** Follows the year, to tell apart works of the same authors. */
  letter?: string;
  /** Leaves the capitals of a title, which BibTeX's styles lower. */
  keepCase?: boolean;
}

/** Makes every phrase that any type of entry uses. A phrase is empty when its fields are missing. */
function phrasesOf(entry: Entry, {letter = '', keepCase = false}: Wording) {
  const raw = (name: string): string => entry.fields.get(name) ?? '';
  const field = (...names: string[]): Content[] => texNodes(names.map(raw).find(Boolean) ?? '');
  const names = (role: 'author' | 'editor'): string =>
    listNames(peopleOf(entry, role).map(fullName));
  const web = (id: string, label: string, url: string): Children => id && safeLink(url, label + id);
  const [url, eprint, pubmed] = ['url', 'eprint', 'pubmed'].map((name) => verbatim(raw(name)));
  const pages = texNodes(raw('pages').replace(/-+/g, '–'));
  const series = (volume: string, number: string): Content[] =>
    firstOf(
      whole(volume, field('volume'), ' of ', field('series')),
      whole(volume, field('volume')),
      whole(number, field('number'), ' in ', field('series')),
      whole(number, field('number')),
      field('series'),
    );
  return {
    field,
    pages,
    authors: names('author'),
    editors: whole(
      names('editor'),
      peopleOf(entry, 'editor').length > 1 ? ', editors' : ', editor',
    ),
    title: texNodes(raw('title'), !keepCase),
    ownTitle: emphasis(field('title')),
    bookTitle: emphasis(field('booktitle')),
    series: series('volume ', 'number '),
    openingSeries: series('Volume ', 'Number '),
    chapter: [whole('chapter ', field('chapter')), whole('pages ', pages)],
    edition: whole(texNodes(raw('edition').toLowerCase()), ' edition'),
    publisher: field('publisher'),
    organization: field('organization'),
    school: field('school', 'institution'),
    address: field('address', 'location'),
    date: join(' ', [field('month'), yearOf(entry) + letter]),
    note: field('note'),
    links: [
      url && ['URL: ', safeLink(url), whole(' (visited on ', field('urldate'), ')')],
      web(eprint!, 'arXiv:', `https://arxiv.org/abs/${eprint}`),
      web(pubmed!, 'PMID:', `https://www.ncbi.nlm.nih.gov/pubmed/${pubmed}`),
      web(doiOf(entry), 'doi:', doiUrl(doiOf(entry))),
    ],
  };
}

type Phrases = ReturnType<typeof phrasesOf>;

/** Arranges an entry's phrases as sentences. The phrases of one sentence get commas between them. */
type Layout = (phrases: Phrases) => Children[][];

const within = (...phrases: Children[]): Children[] => [whole('In ', join(', ', phrases))];

const meeting = (p: Phrases, organization: Children): Children[][] =>
  p.address.length
    ? [
        [p.address, p.date],
        [organization, p.publisher],
      ]
    : [[organization, p.publisher, p.date]];

const thesis = (p: Phrases, title: Children, kind: Children): Children[][] => [
  [p.authors],
  [title],
  [kind, p.school, p.address, p.date],
];

const layouts: Record<string, Layout> = {
  article(p) {
    const issue = [p.field('volume'), whole('(', p.field('number'), ')')];
    const place = p.field('volume').length
      ? [issue, whole(':', p.pages)]
      : whole('pages ', p.pages);
    return [[p.authors], [p.title], [emphasis(p.field('journal', 'journaltitle')), place, p.date]];
  },
  book: (p) => [
    [firstOf(p.authors, p.editors)],
    [p.ownTitle],
    [p.openingSeries],
    [p.publisher, p.address, p.edition, p.date],
    [whole('ISBN ', p.field('isbn'))],
  ],
  booklet: (p) => [[p.authors], [p.title], [p.field('howpublished'), p.address, p.date]],
  inbook: (p) => [
    [firstOf(p.authors, p.editors)],
    [p.ownTitle, ...p.chapter],
    [p.openingSeries],
    [p.publisher, p.address, p.edition, p.date],
  ],
  incollection: (p) => [
    [p.authors],
    [p.title],
    within(p.editors, p.bookTitle, p.series, ...p.chapter),
    [p.publisher, p.address, p.edition, p.date],
  ],
  inproceedings: (p) => [
    [p.authors],
    [p.title],
    within(p.editors, p.bookTitle, p.series, p.pages),
    ...meeting(p, p.organization),
  ],
  manual: (p) => [[p.authors], [p.ownTitle], [p.organization, p.address, p.edition, p.date]],
  mastersthesis: (p) => thesis(p, p.title, "Master's thesis"),
  misc: (p) => [[firstOf(p.authors, p.editors)], [p.title], [p.field('howpublished'), p.date]],
  phdthesis: (p) => thesis(p, p.ownTitle, firstOf(p.field('type'), 'PhD thesis')),
  proceedings(p) {
    const [place = [], ...rest] = meeting(p, p.editors.length > 0 && p.organization);
    return [[firstOf(p.editors, p.organization)], [p.ownTitle, p.series, ...place], ...rest];
  },
  techreport: (p) =>
    thesis(
      p,
      p.title,
      join(' ', [firstOf(p.field('type'), 'Technical Report'), p.field('number')]),
    ),
  unpublished: (p) => [[p.authors], [p.title], [p.note, p.date]],
};

const otherNames = new Map([
  ['conference', 'inproceedings'],
  ['collection', 'book'],
  ['report', 'techreport'],
  ['thesis', 'phdthesis'],
]);

export function describe(entry: Entry, wording: Wording = {}): Content[] {
  const type = otherNames.get(entry.type) ?? entry.type;
  const layout = layouts[Object.hasOwn(layouts, type) ? type : 'misc']!;
  const phrases = phrasesOf(entry, wording);
  const sentences = [...layout(phrases), [type !== 'unpublished' && phrases.note], phrases.links];
  return firstOf(join(' ', sentences.map(sentence)), entry.key);
}
