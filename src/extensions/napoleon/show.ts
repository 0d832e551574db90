/** What each kind of section becomes: fields, an admonition, a rubric or descriptions of members. */
import {hasText, lineAt, outdent, stacked, trimmed, type Line} from '../../base/writing/lines.js';
import {bullets, escapeStars, field, leadInto, type Writer} from '../../base/writing/writers.js';
import type {Entry} from './entries.js';
import {linkRelated} from './see-also.js';
import type {Style} from './sections.js';
import type {Settings} from '../../base/declarations.js';

/** One section, and the ways to read it. */
export interface Reading {
  heading: Line;
  body: Line[];
  style: Style;
  writer: Writer;
  settings: Settings;
  noIndex: boolean;
  entries(): Entry[];
  /** Items that have no type of their own. */
  names(): Entry[];
  results(): Entry[];
  /** The annotation of one of the object's attributes, or empty text. */
  annotationOf(name: string): string;
  linkTypes(type: string): string;
}

export type Show = (reading: Reading) => Line[];

/** An item as running text: **name** (*type*) – description. */
function sentence({place, name, type, description}: Entry): Line[] {
  const kind = type && (type.includes('`') ? type : `*${type}*`);
  const head = name ? `**${escapeStars(name)}**${kind && ` (${kind})`}` : kind;
  const text = trimmed(description);
  if (!head || text.length === 0) return head ? [lineAt(place, head)] : text;
  return leadInto(lineAt(place, `${head} –`), text);
}

/** One field that holds all the items, as a list when there are several. */
function gathered(heading: Line, label: string, entries: Entry[]): Line[] {
  const items = entries.map(sentence).filter((item) => item.length > 0);
  if (items.length === 0) return [];
  return field(heading, label, items.length > 1 ? bullets(items) : items[0]!);
}

/** A field for each item and one for its type, which the Python domain gathers and links. */
const paired = (entries: Entry[], itemField: string, typeField: string): Line[] =>
  entries.flatMap(({place, name, type, description}) => [
    ...field(place, `${itemField} ${escapeStars(name)}`, description),
    ...(type ? [lineAt(place, `:${typeField} ${escapeStars(name)}: ${type}`)] : []),
  ]);

/** "x, y : int" describes two parameters. */
const oneNameEach = (entries: Entry[]): Entry[] =>
  entries.flatMap((entry) => entry.name.split(',').map((name) => ({...entry, name: name.trim()})));

const parameters =
  (label: string): Show =>
  ({heading, entries, settings}) =>
    settings.napoleonUseParam
      ? paired(oneNameEach(entries()), 'param', 'type')
      : gathered(heading, label, entries());

const keywords: Show = ({heading, entries, settings}) =>
  settings.napoleonUseKeyword
    ? paired(entries(), 'keyword', 'kwtype')
    : gathered(heading, 'Keyword Arguments', entries());

const returns: Show = ({heading, results, settings}) => {
  const all = results();
  const [only] = all;
  if (!only || all.length > 1 || !settings.napoleonUseRtype) {
    return gathered(heading, 'returns', all);
  }
  return [
    ...gathered(heading, 'returns', [{...only, type: ''}]),
    ...(only.type ? [lineAt(only.place, `:rtype: ${only.type}`)] : []),
  ];
};

const raises: Show = ({names, writer}) =>
  names().flatMap(({place, name, description}) => {
    // The field links its exception, so markup around the name is taken off.
    const marked = new RegExp(`${writer.rolePattern}|\`+([^\`]+)\`+`, 'g');
    const isList = /^[\s,]*$/.test(name.replace(marked, ''));
    const listed = [...name.matchAll(marked)].map(([, , inRole, inQuotes]) => inRole ?? inQuotes);
    return (isList && name ? listed : [name]).flatMap((one) =>
      field(place, `raises ${one}`.trimEnd(), description),
    );
  });

const attributes: Show = ({entries, annotationOf, settings, writer, noIndex}) => {
  const all = entries().map((one) => ({...one, type: one.type || annotationOf(one.name)}));
  if (settings.napoleonUseIvar) return paired(all, 'ivar', 'vartype');
  return stacked(
    all.map(({place, name, type, description}) =>
      writer.directive(place, 'py:attribute', {
        argument: name,
        options: {'no-index': noIndex},
        body: stacked([description, type ? [lineAt(place, `:type: ${type}`)] : []]),
      }),
    ),
  );
};

const methods: Show = ({names, writer, noIndex}) =>
  stacked(
    names().map(({place, name, description: body}) =>
      writer.directive(place, 'py:method', {argument: name, options: {'no-index': noIndex}, body}),
    ),
  );

const admonition =
  (name: string): Show =>
  ({heading, body, writer}) =>
    writer.directive(heading, name, {body: outdent(body)});

const seeAlso: Show = ({heading, body, style, writer, settings}) => {
  const links = style === 'numpy' && linkRelated(body, settings.napoleonTypeAliases ?? {}, writer);
  return body.some(hasText)
    ? writer.directive(heading, 'seealso', {body: links || outdent(body)})
    : [];
};

type BoxSetting = keyof Settings & `napoleonUseAdmonition${string}`;

/** Text under a rubric, or in an admonition if the setting `boxed` is on. */
export const titled =
  (title?: string, boxed?: BoxSetting): Show =>
  ({heading, body, writer, settings}) => {
    const argument = title ?? heading.text;
    return boxed && settings[boxed]
      ? writer.directive(heading, 'admonition', {argument, body: outdent(body)})
      : stacked([writer.directive(heading, 'rubric', {argument}), outdent(body)]);
  };

export const likeParameters =
  (label?: string): Show =>
  ({heading, entries}) =>
    gathered(heading, label ?? heading.text, entries());

export const likeReturns =
  (label?: string): Show =>
  ({heading, results, style, linkTypes}) =>
    gathered(
      heading,
      label ?? heading.text,
      results().map((one) => (style === 'google' ? {...one, type: linkTypes(one.type)} : one)),
    );

const byTitles: Record<string, Show> = {
  'args, arguments, parameters': parameters('Parameters'),
  'other parameters': parameters('Other Parameters'),
  'receive, receives': parameters('Receives'),
  'keyword args, keyword arguments': keywords,
  'return, returns': returns,
  'yield, yields': likeReturns('Yields'),
  'raise, raises': raises,
  'warn, warns': likeParameters('Warns'),
  attributes,
  methods,
  'see also': seeAlso,
  example: titled('Example', 'napoleonUseAdmonitionForExamples'),
  examples: titled('Examples', 'napoleonUseAdmonitionForExamples'),
  notes: titled('Notes', 'napoleonUseAdmonitionForNotes'),
  references: titled('References', 'napoleonUseAdmonitionForReferences'),
  warnings: admonition('warning'),
  ...Object.fromEntries(
    'attention caution danger error hint important note tip todo warning'
      .split(' ')
      .map((name) => [name, admonition(name)]),
  ),
};

/** The sections that need no setting, by their titles in lower case. */
export const standardSections = new Map(
  Object.entries(byTitles).flatMap(([titles, show]) =>
    titles.split(', ').map((title) => [title, show]),
  ),
);
