/** Prints an expression on one line, with the spaces and quotes that Python's `ast` would give it. */
import type {Node} from './nodes.js';
import {quote} from './strings.js';

const withoutComments = (source: string): string =>
  source
    .replace(/("(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*')|#.*/g, '$1')
    .replace(/([([{])\s*\n\s*|\s*\n\s*(?=[)\]}])/g, '$1')
    .replace(/\s*\\?\n\s*/g, ' ');

const list = (nodes: Node[]): string => nodes.map(unparse).join(', ');

/** A part of a larger expression keeps the brackets that it was written in. */
function operand(node: Node): string {
  const isLoose = ['binary', 'unary', 'conditional', 'lambda'].includes(node.type);
  const first = node.type === 'binary' ? node.left.source : undefined;
  const isBracketed = /^\([^]*\)$/.test(node.source) && !(first && node.source.startsWith(first));
  return isLoose && isBracketed ? `(${unparse(node)})` : unparse(node);
}

export function unparse(node: Node): string {
  switch (node.type) {
    case 'name':
      return node.name;
    case 'string':
      return quote(node.value, node.isBytes);
    case 'attribute':
      return `${operand(node.object)}.${node.name}`;
    case 'subscript': {
      const {index} = node;
      const isList = index.type === 'tuple' && index.items.length > 0;
      return `${operand(node.object)}[${isList ? list(index.items) : unparse(index)}]`;
    }
    case 'call': {
      const given = node.arguments.map(
        ({name, value}) => `${name ?? ''}${name && name[0] !== '*' ? '=' : ''}${unparse(value)}`,
      );
      return `${operand(node.callee)}(${given.join(', ')})`;
    }
    case 'list':
      return `[${list(node.items)}]`;
    case 'set':
      return `{${list(node.items)}}`;
    case 'tuple':
      return `(${list(node.items)}${node.items.length === 1 ? ',' : ''})`;
    case 'dict': {
      const entries = node.entries.map(
        ([key, value]) => `${key ? `${unparse(key)}: ` : '**'}${unparse(value)}`,
      );
      return `{${entries.join(', ')}}`;
    }
    case 'starred':
      return `*${operand(node.value)}`;
    case 'unary':
      return `${node.operator}${node.operator === 'not' ? ' ' : ''}${operand(node.value)}`;
    case 'binary':
      return `${operand(node.left)} ${node.operator} ${operand(node.right)}`;
    default:
      return withoutComments(node.source);
  }
}
