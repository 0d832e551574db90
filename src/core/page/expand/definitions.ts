/** Gathers definitions with their terms, and fields, into lists. */
import {element, paragraph, text} from '../../../base/tree/build.js';
import type {Content, MystDefinition, MystElement} from '../../../base/tree/nodes.js';
import type {Reader} from '../reader.js';
import type {Scope} from '../types.js';

export function gatherDefinitions(nodes: Content[], reader: Reader, scope: Scope): Content[] {
  const result: Content[] = [];
  const lists = new Map<Content | undefined, 'terms' | 'fields'>();

  const listFor = (kind: 'terms' | 'fields', first: Content): MystElement => {
    if (lists.get(result.at(-1)) !== kind) {
      const className = kind === 'fields' ? 'myst-fields' : 'myst-terms';
      result.push({...element('dl', {className}), position: first.position});
      lists.set(result.at(-1), kind);
    }
    return result.at(-1) as MystElement;
  };

  for (const node of nodes) {
    if (node.type !== 'mystDefinition') {
      result.push(node);
      continue;
    }
    const before = result.at(-1);
    const description = {...element('dd', {}, node.children), position: node.position};
    if (node.field !== undefined) {
      const source = {...reader.originOf(node, scope), value: node.field};
      // In an object's description, a name such as `param x` is syntax and must not be translated.
      const name = reader.parse(source, {...scope, nesting: 1, inPassage: scope.fieldLists}, true);
      listFor('fields', node).children.push(element('dt', {}, name), description);
    } else if (lists.get(before) === 'terms') {
      listFor('terms', node).children.push(description);
    } else if (before?.type === 'paragraph' && linesOf(before) === 1) {
      result.pop();
      const {originalText} = before.data ?? {};
      const term = {
        ...element('dt', {}, before.children),
        position: before.position,
        ...(originalText && {data: {originalText}}),
      };
      listFor('terms', before).children.push(term, description);
    } else {
      result.push(...asText(node, before));
    }
  }
  return result;
}

const linesOf = ({position}: Content): number => position!.end.line - position!.start.line + 1;

/** A definition without a term is a line that happens to start with its marker. */
function asText(node: MystDefinition, before: Content | undefined): Content[] {
  const [first, ...rest] = node.children;
  const [words, others] =
    first?.type === 'paragraph' ? [first.children, rest] : [[], node.children];
  if (before?.type !== 'paragraph' || before.position!.end.line + 1 < node.position!.start.line) {
    return [{...paragraph([`${node.marker} `, words]), position: node.position}, ...others];
  }
  before.children.push(text(`\n${node.marker} `), ...words);
  before.position!.end = node.position!.end;
  return others;
}
