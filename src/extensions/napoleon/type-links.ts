/** `napoleon_preprocess_types`: marks up the parts of a type such as `list of int or {'a', 'b'}, optional`. */
import type {Writer} from '../../base/writing/writers.js';

const quoted = String.raw`"(?:\\"|[^"])*"|'(?:\\'|[^'])*'`;
const choices = String.raw`\{(?:${quoted}|\{[^{}]*\}|[^{}])*\}`;
const joiner = String.raw`,?\s(?:or|and)\s|\s(?:of|to)\s|[:,]\s`;
const parts = new RegExp(`(${joiner}|${choices}|${quoted})`);

const number = /^[-+]?(?:(?:\d[\d_]*\.?\d*|\.\d+)(?:e[-+]?\d+)?j?|j|inf|infinity|nan)$/i;
const constants = new Set(['None', 'True', 'False', 'Ellipsis']);

const isValue = (part: string): boolean => number.test(part) || /^["'{]|["'}]$/.test(part);

export function linkTypes(type: string, aliases: Record<string, string>, writer: Writer): string {
  const markedUp = new RegExp(`^(?:${writer.rolePattern}|\`.+\`)`);
  const mark = (part: string): string => {
    if (/^default\W/.test(part)) return `*default* ${mark(part.slice('default '.length))}`;
    if (/^\s|\s$|^$/.test(part) || markedUp.test(part)) return part;
    if (isValue(part)) return writer.literal(part);
    if (part === 'optional' || part === 'default') return `*${part}*`;
    const name = Object.hasOwn(aliases, part) ? aliases[part]! : part;
    if (markedUp.test(name)) return name;
    if (name === '...') return writer.role('py:obj', '... <Ellipsis>');
    return writer.role(constants.has(name) ? 'py:obj' : 'py:class', name);
  };
  return type.split(parts).map(mark).join('');
}
