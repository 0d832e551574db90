/** Writes a docstring's sections in numpydoc's order and shapes. */
import {hang, lineAt, outdent, stacked, type Line} from '../../base/writing/lines.js';
import {escapeStars, field, type Writer} from '../../base/writing/writers.js';
import type {Origin} from '../../base/tree/nodes.js';
import {indexTitle, readDocstring, readItems, type Item, type Section} from './sections.js';
import {linkRelated} from './see-also.js';
import type {Settings} from '../../base/declarations.js';
import {linkTypes} from './type-links.js';

/** A method or property of the class whose docstring is read. */
export interface ClassMember {
  name: string;
  isMethod: boolean;
  /** Whether it is listed when the docstring has no section for its kind. */
  isListed: boolean;
  docstring: Line[];
}

export interface Conversion {
  writer: Writer;
  settings: Settings;
  members: ClassMember[];
  warn(message: string, place: Origin): void;
}

type Show = (section: Section, conversion: Conversion) => Line[];

const bold = (name: string): string => name && `**${escapeStars(name)}**`;

function definitions(heading: Line, items: Item[], {writer, settings}: Conversion): Line[] {
  const {numpydocXrefAliases: aliases, numpydocXrefIgnore: ignored} = settings;
  const entries = items.map(({place, name, type, description}) => {
    const linked = settings.numpydocXrefParamType
      ? linkTypes(type, {aliases, ignored}, writer)
      : type;
    return writer.definition(
      lineAt(place, [name, linked].filter(Boolean).join(' : ')),
      description,
    );
  });
  return items.length > 0 ? field(heading, heading.text, stacked(entries), {asBlock: true}) : [];
}

const listOf =
  (alone: 'name' | 'type'): Show =>
  ({heading, body}, conversion) => {
    const items = readItems(body, alone).map((item) => ({...item, name: bold(item.name)}));
    return definitions(heading, items, conversion);
  };

/** What the section lists or, when it is empty, the members of that kind. */
function memberItems({heading, body}: Section, {members}: Conversion): Item[] {
  if (body.length > 0) return readItems(body, 'name');
  return members
    .filter(({isListed, isMethod}) => isListed && isMethod === (heading.text === 'Methods'))
    .map(({name}) => ({place: heading, name, type: '', description: []}));
}

const docstringOf = (name: string, {members}: Conversion): Line[] =>
  members.find((member) => member.name === name)?.docstring ?? [];

function firstSentence(docstring: Line[]): Line {
  const end = docstring.findIndex(({text}) => !text.trim());
  const paragraph = (end < 0 ? docstring : docstring.slice(0, end)).map(({text}) => text.trim());
  return lineAt(
    docstring[0]!,
    /^[A-Z].*?\.(?=\s|$)/.exec(paragraph.join(' '))?.[0] ?? paragraph[0],
  );
}

/** Members that have a docstring are summarised from it, and the others stand in a plain table. */
const memberTables: Show = (section, conversion) => {
  const {writer, settings} = conversion;
  const {heading} = section;
  const items = memberItems(section, conversion);
  if (items.length === 0) return [];
  const documented = items.filter(({name}) => docstringOf(name, conversion).length > 0);
  const rows = items
    .filter((item) => !documented.includes(item))
    .flatMap(({place, name, type, description}) => {
      const text = [type && `(${type})`, ...description.map((line) => line.text.trim())];
      const cells = [bold(name), text.filter(Boolean).join(' ')];
      return hang(
        place,
        '* ',
        cells.map((cell) => lineAt(place, `- ${cell}`.trimEnd())),
      );
    });
  const names = documented.map(({place, name}) => lineAt(place, name));
  const options = {toctree: settings.numpydocClassMembersToctree};
  return stacked([
    writer.directive(heading, 'rubric', {argument: heading.text}),
    names.length > 0 ? writer.directive(heading, 'autosummary', {options, body: names}) : [],
    rows.length > 0 ? writer.directive(heading, 'list-table', {body: rows}) : [],
  ]);
};

const attributes: Show = (section, conversion) => {
  if (!conversion.settings.numpydocAttributesAsParamList) return memberTables(section, conversion);
  const items = memberItems(section, conversion).map((item) => {
    const docstring = docstringOf(item.name, conversion);
    if (docstring.length === 0) return {...item, name: bold(item.name)};
    const name = conversion.writer.role('py:obj', `${item.name} <${item.name}>`);
    return {...item, name, description: [firstSentence(docstring)]};
  });
  return definitions(section.heading, items, conversion);
};

const seeAlso: Show = ({heading, body}, {writer, warn}) => {
  const links = linkRelated(body, writer);
  if ('fault' in links) {
    warn('"See Also" takes lines such as "name, other : Description"', links.fault);
  }
  return writer.directive(heading, 'seealso', {body: 'fault' in links ? outdent(body) : links});
};

const warnings: Show = ({heading, body}, {writer}) =>
  writer.directive(heading, 'warning', {body: outdent(body)});

const titled: Show = ({heading, body}, {writer}) =>
  stacked([writer.directive(heading, 'rubric', {argument: heading.text}), outdent(body)]);

/** In the order in which they are shown, whatever the order in which they were written. */
const shows = new Map<string, Show>([
  ['Extended Summary', ({body}) => body],
  ['Parameters', listOf('name')],
  ['Attributes', attributes],
  ['Methods', memberTables],
  ['Returns', listOf('type')],
  ['Yields', listOf('type')],
  ['Receives', listOf('type')],
  ['Other Parameters', listOf('name')],
  ['Raises', listOf('type')],
  ['Warns', listOf('type')],
  ['Warnings', warnings],
  ['See Also', seeAlso],
  ['Notes', titled],
  ['References', titled],
  ['Examples', titled],
]);

/** `place` stands in for the lines of an empty docstring. */
export function convertSections(lines: Line[], place: Origin, conversion: Conversion): Line[] {
  const {writer, warn} = conversion;
  const {summary, sections} = readDocstring(lines, writer.fenced(lines));
  const known = [...shows].map(([title, show]) => {
    const found = sections.filter(({heading}) => heading.text === title);
    const body = stacked(found.map((section) => outdent(section.body)));
    const isShown = body.length > 0 || title === 'Attributes' || title === 'Methods';
    const heading = found[0]?.heading ?? lineAt(place, title);
    return isShown ? show({heading, body}, conversion) : [];
  });
  const others = sections
    .filter(({heading}) => !shows.has(heading.text))
    .map((section) => {
      const {heading} = section;
      if (heading.text.startsWith(indexTitle)) {
        const argument = heading.text.slice(indexTitle.length).split(',')[0]!.trim();
        return argument ? writer.directive(heading, 'index', {argument}) : [];
      }
      // numpydoc leaves such a section out, but a writer's text is never lost here.
      warn(`numpydoc has no section "${heading.text}"; it is shown last`, heading);
      return titled(section, conversion);
    });
  return stacked([summary, ...known, ...others]);
}
