/** From the text of an argument or option to the value that a directive declared. */
import {docutilsId, suggestion} from '../../../base/tree/names.js';
import type {ValueType, ValueTypes} from '../../extension/directives.js';

const words = (text: string): string[] => text.split(/[\s,]+/).filter(Boolean);

/** A name that CSS can have stays as it is, so `button--primary` keeps both its dashes. */
function className(name: string): string {
  const usable = /^[\p{L}_-][\p{L}\p{N}_:/-]*$/u.test(name) ? name : docutilsId(name);
  if (!usable) throw new Error(`"${name}" cannot be the name of a class`);
  return usable;
}

export const converters: {[Type in keyof ValueTypes]: (text: string) => ValueTypes[Type]} = {
  text: (text) => text,
  flag: (text) => text.trim().toLowerCase() !== 'false',
  integer(text) {
    if (!/^\s*[-+]?\d+\s*$/.test(text)) throw new Error(`expected a whole number, not "${text}"`);
    return Number(text);
  },
  classes: (text) => words(text).map(className).join(' '),
  length(text) {
    const [, size, unit] =
      /^\s*(\d+\.?\d*|\.\d+)\s*(%|r?em|ex|ch|px|in|cm|mm|pt|pc|v[wh]|vmin|vmax)?\s*$/.exec(text) ??
      [];
    if (size) return size + (unit ?? 'px');
    if (text.trim() === 'auto') return 'auto';
    throw new Error(`expected a length such as "200px" or "50%", not "${text}"`);
  },
  list: words,
};

/** Converts the text of an option to its type. Throws an error that says what was expected. */
export function convert(type: ValueType, text: string): unknown {
  if (typeof type === 'function') return type(text);
  if (typeof type === 'string') return converters[type](text);
  const choice = type.find((allowed) => allowed.toLowerCase() === text.trim().toLowerCase());
  if (choice !== undefined) return choice;
  const allowed = type.map((one) => `"${one}"`).join(', ');
  throw new Error(`expected one of ${allowed}, not "${text}"${suggestion(text, type)}`);
}
