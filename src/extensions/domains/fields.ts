/** Gathers the `:param x:`, `:returns:` and like fields of a description under their headings. */
import type {List} from 'mdast';
import {
  element,
  inlines,
  nodes,
  paragraph,
  withProps,
  type Children,
} from '../../base/tree/build.js';
import {capitalized, squeeze} from '../../base/tree/names.js';
import type {Content, MystElement} from '../../base/tree/nodes.js';
import {isTag, plainText} from '../../base/tree/walk.js';
import type {Context, Directive} from '../../core/extension/index.js';
import {word, type WordId} from './words.js';

declare module '../../core/extension/extension.js' {
  interface Extension {
    /** Whether Python's `:keyword name:` fields get a heading of their own, as they do with napoleon. */
    separatesKeywords?: boolean;
  }
}

/** Shows the name of a type, as a link where its domain can make one. */
export type TypeLinker = (type: string, isException?: boolean) => Children;

const byName = (groups: Partial<Record<WordId, string>>): Map<string, WordId> =>
  new Map(
    Object.entries(groups).flatMap(([group, names]) =>
      names.split(' ').map((name) => [name, group as WordId]),
    ),
  );

/** Fields that name one item of a group, fields that give an item's type, and fields that stand alone. */
const itemFields = byName({
  parameters: 'param parameter arg argument keyword kwarg kwparam',
  variables: 'var ivar cvar',
  raises: 'raises raise exception except throws throw',
});
const typeFields = byName({parameters: 'type paramtype', variables: 'vartype'});
/** The fields that form a group of their own where an extension `separatesKeywords`. */
const keywordItems = byName({keywordArguments: 'keyword kwarg kwparam'});
const keywordTypes = byName({keywordArguments: 'kwtype paramtype'});
const singleFields = byName({returns: 'returns return', returnType: 'rtype'});

interface Field {
  name: string;
  argument: string;
  body: Content[];
}

function fieldsOf(list: MystElement): Field[] {
  const fields: Field[] = [];
  for (const node of list.children) {
    if (isTag(node, 'dt')) {
      const [name = '', ...argument] = squeeze(plainText(node.children)).split(' ');
      fields.push({name, argument: argument.join(' '), body: []});
    } else {
      fields.at(-1)?.body.push(...(isTag(node, 'dd') ? node.children : [node]));
    }
  }
  return fields;
}

/** The text that a body starts with, and its later blocks. */
function splitBody(body: Content[]): [text: Content[], blocks: Content[]] {
  return body[0]?.type === 'paragraph' ? [body[0].children, body.slice(1)] : [[], body];
}

/** Links the names in a type, unless the writer has marked it up already. */
function typeIn(body: Content[], link: TypeLinker): Children {
  const [text] = splitBody(body);
  return text.every((node) => node.type === 'text') ? link(plainText(text)) : text;
}

function item(
  {argument, body}: Field,
  group: WordId,
  types: Map<string, Children>,
  link: TypeLinker,
): Content[] {
  const words = argument.split(' ');
  const name = words.pop()!;
  const type = words.length > 0 ? link(words.join(' ')) : types.get(`${group} ${name}`);
  // A node must not stand in the tree twice.
  types.delete(`${group} ${name}`);
  const head =
    group === 'raises'
      ? element('strong', {className: 'myst-literal'}, link(argument, true))
      : [
          element('strong', {className: 'myst-literal'}, name),
          type && [' (', element('em', {className: 'myst-literal'}, type), ')'],
        ];
  const [text, blocks] = splitBody(body);
  return nodes([paragraph([head, body.length > 0 && ' – ', inlines(text)]), blocks]);
}

function bullets(items: Content[][]): Children {
  if (items.length === 1) return items[0];
  const children = items.map((content) => ({type: 'listItem', spread: false, children: content}));
  const list = {type: 'list', ordered: false, spread: false, children} as List;
  return withProps(list, {className: 'myst-field-items'});
}

function regroup(list: MystElement, link: TypeLinker, separatesKeywords: boolean): Children {
  const itemGroups = separatesKeywords ? new Map([...itemFields, ...keywordItems]) : itemFields;
  const typeGroups = separatesKeywords ? new Map([...typeFields, ...keywordTypes]) : typeFields;
  const fields = fieldsOf(list).filter(({name}) => name !== 'meta');
  const keyOf = (group: WordId | undefined, name: string): string => `${group} ${name}`;
  const described = new Set(
    fields.map(({name, argument}) => keyOf(itemGroups.get(name), argument)),
  );
  const types = new Map<string, Children>();
  const rest = fields.filter(({name, argument, body}) => {
    const key = keyOf(typeGroups.get(name), argument);
    if (!typeGroups.has(name) || !described.has(key)) return true;
    types.set(key, typeIn(body, link));
    return false;
  });

  const rows: {label: Children; items: Content[][]}[] = [];
  const groups = new Map<WordId, Content[][]>();
  for (const field of rest) {
    const {name, argument, body} = field;
    const group = argument ? itemGroups.get(name) : undefined;
    const single = argument ? undefined : singleFields.get(name);
    if (group) {
      if (!groups.has(group))
        rows.push({label: word(group), items: groups.set(group, []).get(group)!});
      groups.get(group)!.push(item(field, group, types, link));
    } else {
      const label = single ? word(single) : `${capitalized(name)} ${argument}`.trim();
      const isType = name === 'rtype' || typeGroups.has(name);
      rows.push({
        label,
        items: [isType ? [paragraph(typeIn(body, link)), ...splitBody(body)[1]] : body],
      });
    }
  }
  return rows.length > 0 && fieldList(rows.map(({label, items}) => [label, bullets(items)]));
}

export function fieldList(rows: [label: Children, value: Children][]): MystElement {
  const children = rows.map(([label, value]) => [
    element('dt', {}, label),
    element('dd', {}, value),
  ]);
  return element('dl', {className: 'myst-fields'}, children);
}

export const isFieldList = (node: Content): node is MystElement =>
  isTag(node, 'dl') && String(node.props.className).split(' ').includes('myst-fields');

export const gatherFields = (
  body: Content[],
  link: TypeLinker,
  separatesKeywords = false,
): Children =>
  body.map((node) => (isFieldList(node) ? regroup(node, link, separatesKeywords) : node));

/** The body of an object's directive, with its fields gathered. */
export function parseDescription(
  {body}: Pick<Directive, 'body'>,
  context: Context,
  link: TypeLinker = (type) => type,
): Children {
  return gatherFields(context.parseBlocks(body, {fieldLists: true}), link);
}
