/** A parser's description, laid out as sphinx-argparse does it. */
import {asString, asTexts} from '../../base/settings/data.js';
import {code, element, inlineCode, paragraph, subheading, target} from '../../base/tree/build.js';
import type {Content} from '../../base/tree/nodes.js';
import {listIn, type Facts} from '../execution/index.js';
import {amended, type Amendments} from './amendments.js';

export interface Layout {
  /** Reads a help text. */
  parse(text: string): Content[];
  showsDefault(isConstant: boolean): boolean;
  amendments: Amendments;
  /** How many levels below the directive's own section the headings stand. */
  level: number;
  /** What the ids of the groups start with. */
  prefix: string;
}

export const helpOf = (text: unknown, {parse}: Layout): Content[] => parse(asString(text) ?? '');

/** `id` is the one that sphinx-argparse gives, so that links from elsewhere keep working. */
const heading = (title: string, id: string, {level}: Layout): Content[] => [
  target(id, {kind: 'local', id}),
  subheading(level, title),
];

function within(name: string, layout: Layout): Layout {
  const inner = layout.amendments.get(name)?.inner ?? [];
  return {...layout, amendments: new Map([...layout.amendments, ...inner])};
}

function option(facts: Facts, layout: Layout): Content[] {
  const [names, choices] = [asTexts(facts.names), asTexts(facts.choices)];
  const value = layout.showsDefault(facts.constant === true) && asString(facts.default);
  const help = [
    ...(choices.length > 0 ? [paragraph(`Possible choices: ${choices.join(', ')}`)] : []),
    ...helpOf(facts.help, layout),
    ...(value ? [paragraph(['Default: ', inlineCode(value)])] : []),
  ];
  return [
    element('dt', {}, inlineCode(names.join(', '))),
    element('dd', {}, amended(help, layout.amendments.get(names.join(' ')))),
  ];
}

export function groups(parser: Facts, layout: Layout): Content[] {
  return listIn(parser.groups).flatMap((group) => {
    const title = String(group.title);
    const amendment = layout.amendments.get(title);
    if (amendment?.how === 'skip') return [];
    const id = `${layout.prefix}${title.replaceAll(' ', '-').toLowerCase()}`;
    const options = listIn(group.options).map((one) => option(one, within(title, layout)));
    return [
      ...(title ? heading(title, id, layout) : []),
      ...amended(helpOf(group.description, layout), amendment),
      element('dl', {className: 'option-list'}, options),
    ];
  });
}

function subcommand(command: Facts, outer: Layout): Content[] {
  const [name = '', ...aliases] = asTexts(command.names);
  const title = aliases.length > 0 ? `${name} (${aliases.join(', ')})` : name;
  const key = outer.amendments.has(name) ? name : title.replaceAll(',', '');
  const layout = {...within(key, outer), level: outer.level + 1, prefix: ''};
  // The lines of a long usage are lined up under its first, which starts with "usage: ".
  const usage = String(command.usage).replace(/^(?:usage: | {7})/gm, '');
  return [
    ...heading(title, name, outer),
    ...amended(helpOf(command.description || command.help, layout), outer.amendments.get(key)),
    code(usage, 'text'),
    ...groups(command, layout),
    ...subcommands(command, layout),
    ...helpOf(command.epilog, layout),
  ];
}

export function subcommands(parser: Facts, layout: Layout): Content[] {
  const commands = listIn(parser.commands);
  if (commands.length === 0) return [];
  return [
    ...heading('Sub-commands', 'Sub-commands', layout),
    ...commands.flatMap((one) => subcommand(one, {...layout, level: layout.level + 1})),
  ];
}
