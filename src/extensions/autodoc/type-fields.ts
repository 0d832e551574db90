/** Puts type hints among the fields of a description, for `autodocTypehints: 'description'`. */
import type {Settings} from '../../base/declarations.js';
import {paragraph, type Children} from '../../base/tree/build.js';
import type {Content, MystElement} from '../../base/tree/nodes.js';
import {isTag, plainText} from '../../base/tree/walk.js';
import {fieldList, isFieldList, isObject} from '../domains/index.js';
import {callableOf, describedTypes} from './callable.js';
import {isAlias, isClassType} from './object-type.js';
import {typeTextIn} from './signatures.js';
import type {Subject} from './types.js';

type Field = [name: string, body: Children];

function fieldsToAdd(
  types: Map<string, string>,
  present: string[][],
  {type}: Subject,
  settings: Settings,
): Field[] {
  const target = settings.autodocTypehintsDescriptionTarget;
  const find = (field: string, name: string): string[] | undefined =>
    present.find((words) => words[0] === field && words.at(-1)!.replace(/^\*+/, '') === name);
  const has = (...fields: string[]): boolean => present.some(([first]) => fields.includes(first!));
  return [...types].flatMap(([name, text]): Field[] => {
    if (name === 'return') {
      const isWanted =
        target === 'all'
          ? type !== 'class' || text !== 'None'
          : has('return', 'returns') || (target === 'documented_params' && text !== 'None');
      return isWanted && !has('rtype') ? [['rtype', paragraph(text)]] : [];
    }
    const described = find('param', name);
    if (!described && target !== 'all') return [];
    const isTyped = find('type', name) ?? (described && described.length > 2);
    const typeField: Field[] = isTyped
      ? []
      : [[`type ${described?.at(-1) ?? name}`, paragraph(text)]];
    return described ? typeField : [...typeField, [`param ${name}`, []]];
  });
}

/** Field lists that follow each other are one list, as they would be in one text. */
export function joinFieldLists(blocks: Content[]): Content[] {
  const joined: Content[] = [];
  for (const block of blocks) {
    const last = joined.at(-1);
    if (last && isFieldList(last) && isFieldList(block)) last.children.push(...block.children);
    else joined.push(block);
  }
  return joined;
}

const namesIn = (list: MystElement): string[][] =>
  list.children.flatMap((node) =>
    isTag(node, 'dt') ? [plainText(node.children).trim().split(/\s+/)] : [],
  );

export function withTypeFields(blocks: Content[], subject: Subject, settings: Settings): Content[] {
  const isOn = settings.autodocTypehints === 'description' || settings.autodocTypehints === 'both';
  const isSeparate = isClassType(subject.type) && settings.autodocClassSignature === 'separated';
  const callable = isOn && !isSeparate && !isAlias(subject) ? callableOf(subject) : undefined;
  if (!callable) return blocks;
  const types = new Map(
    [...describedTypes(subject, callable.signature)].map(([name, type]) => [
      name,
      typeTextIn(type, settings),
    ]),
  );
  return addTypeFields(blocks, types, subject, settings);
}

/** `types` has the text of each parameter's type by its name, and that of the result as `return`. */
export function addTypeFields(
  blocks: Content[],
  types: Map<string, string>,
  subject: Subject,
  settings: Settings,
): Content[] {
  const lists = blocks.filter(isFieldList);
  if (lists.length === 0) {
    const fields = fieldsToAdd(types, [], subject, settings);
    const firstMember = blocks.findIndex(isObject);
    return fields.length > 0
      ? blocks.toSpliced(firstMember < 0 ? blocks.length : firstMember, 0, fieldList(fields))
      : blocks;
  }
  // Sphinx adds to every list, and so shows each parameter once for each. Here a type goes to the
  // list that describes its parameter, and the rest to the first.
  const present = lists.map(namesIn);
  for (const field of fieldsToAdd(types, present.flat(), subject, settings)) {
    const name = field[0].split(' ')[1];
    const isHome = ([first, ...rest]: string[]): boolean =>
      name ? first === 'param' && rest.at(-1) === name : /^returns?$/.test(first!);
    lists[
      Math.max(
        0,
        present.findIndex((names) => names.some(isHome)),
      )
    ]!.children.push(...fieldList([field]).children);
  }
  return blocks;
}
