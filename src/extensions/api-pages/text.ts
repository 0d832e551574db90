/** The text of the reference's pages. */
import {lastPartOf} from '../../base/tree/names.js';
import {blocks, pageWriter, type Block} from '../../base/writing/page.js';
import {escaped} from '../../base/writing/writers.js';
import {objectTypeOf} from '../autodoc/index.js';
import {isSpecial} from '../python-declarations/index.js';
import {classesOf, type PyClass} from '../python-packages/index.js';
import {flattened, type Contents, type Item} from './contents.js';
import type {WordId} from './words.js';

const {directive, heading, list} = pageWriter('myst');

const groups: [label: WordId, types: string[]][] = [
  ['classes', ['class']],
  ['functions', ['function']],
  ['exceptions', ['exception']],
  ['variables', ['data', 'type']],
];

const typeOf = ({declaration: {member, module}}: Item): string =>
  objectTypeOf(member?.value, module);

const frontMatter = (label: string): string =>
  [
    '---',
    `sidebar_label: ${JSON.stringify(label)}`,
    // Names and docstrings may have braces, which MDX would take for code.
    'mdx: {format: md}',
    // Every attribute is described as a member, so an "Attributes" section must not describe it again.
    'myst: {napoleonUseIvar: true}',
    '---',
  ].join('\n');

const table = (label: WordId, names: string[]): Block =>
  names.length > 0 && directive('api-summary', {argument: label}, names.join('\n'));

/** A class also shows its documented special methods, and what it inherits from bases that have no page. */
function classOptions(cls: PyClass, described: Set<unknown>): Record<string, string | boolean> {
  const special = cls
    .members()
    .filter(
      ({name, value}) =>
        isSpecial(name) &&
        !/^__(init|new|post_init)__$/.test(name) &&
        value?.kind === 'function' &&
        value.doc,
    );
  const top = cls.moduleName.split('.')[0];
  const ancestors = classesOf(cls).slice(1);
  const elsewhere = ancestors.filter(
    (one) => described.has(one) || one.moduleName.split('.')[0] !== top,
  );
  return {
    members: true,
    'undoc-members': true,
    'special-members': special.map(({name}) => name).join(', '),
    'inherited-members':
      elsewhere.length < ancestors.length &&
      ['object', ...elsewhere.map(({name}) => name)].join(', '),
    'member-order': 'bysource',
    'class-doc-from': 'both',
    'show-inheritance': cls.bases.length > 0,
  };
}

function description(item: Item, described: Set<unknown>): Block {
  const {name, member} = item.declaration;
  const options = member?.value?.kind === 'class' ? classOptions(member.value, described) : {};
  const text = directive(`auto${typeOf(item)}`, {argument: name, options});
  return item.aliases.length > 0
    ? directive('api-aliases', {argument: [item.home, ...item.aliases].join(' ')}, text)
    : text;
}

export interface Reference {
  /** The classes that have a description on some page. */
  described: Set<unknown>;
  /** The name of a module's page, from the folder of its package's page. */
  pageOf(module: Contents): string;
}

export function moduleText({module, modules, items}: Contents, reference: Reference): string {
  const grouped = groups.map(([label, types]) => ({
    label,
    items: items.filter((item) => types.includes(typeOf(item))),
  }));
  const here = grouped
    .flatMap((group) => group.items)
    .filter((item) => item.home === item.declaration.fullName);
  // A table of one line would only repeat the description right below it.
  const needsTables = items.length > 1 || here.length === 0 || modules.length > 0;
  return blocks(
    frontMatter(lastPartOf(module.name)),
    heading(escaped(module.name), 1),
    directive('automodule', {argument: module.name, options: {'no-members': true}}),
    table(
      'modules',
      modules.map((one) => `~${one.module.name}`),
    ),
    needsTables &&
      grouped.map((group) =>
        table(
          group.label,
          group.items.map(({declaration}) => declaration.name),
        ),
      ),
    list('toctree', {hidden: true}, modules.map(reference.pageOf)),
    here.map((item) => description(item, reference.described)),
  );
}

export const indexText = (packages: Contents[], reference: Reference): string =>
  blocks(
    frontMatter('API reference'),
    heading('API reference', 1),
    list(
      'autosummary',
      {},
      packages.flatMap(flattened).map(({module}) => module.name),
    ),
    list('toctree', {hidden: true}, packages.map(reference.pageOf)),
  );
