/** Python's string literals and its three ways of formatting, without widths or precisions. */

/** The text of a value. A list stands for one that has no known text. */
type Field = string | [];

const escapes: Record<string, string> = {
  '\n': '',
  '\\': '\\',
  "'": "'",
  '"': '"',
  a: '\x07',
  b: '\b',
  f: '\f',
  n: '\n',
  r: '\r',
  t: '\t',
  v: '\v',
};

/** Nothing when it has a character by its Unicode name. */
export function unescape(text: string): string | undefined {
  if (text.replaceAll('\\\\', '').includes('\\N{')) return undefined;
  const escape = /\\(?:([0-7]{1,3})|(x\p{AHex}{2}|u\p{AHex}{4}|U\p{AHex}{8})|([^]))/gu;
  return text.replace(escape, (written, octal?: string, hex?: string, letter?: string) => {
    if (letter) return escapes[letter] ?? written;
    const code = octal ? parseInt(octal, 8) : parseInt(hex!.slice(1), 16);
    return code > 0x10ffff ? written : String.fromCodePoint(code);
  });
}

/** How many characters open and close a literal, and whether its backslashes are plain. */
export function quotesOf(written: string): {open: number; close: number; raw: boolean} {
  const [opening = '', prefix = '', quote = ''] = /^([a-z]*)("""|'''|"|')/i.exec(written) ?? [];
  return {open: opening.length, close: quote.length, raw: /r/i.test(prefix)};
}

/** The parts as one string. Nothing when one is unknown, or the whole is absurdly long. */
export function joined(parts: (string | undefined)[], separator = ''): string | undefined {
  const size = parts.reduce((sum, part) => sum + (part?.length ?? Infinity) + separator.length, 0);
  return size > 2 ** 24 ? undefined : parts.join(separator);
}

const textOf = (field: Field | undefined): string | undefined =>
  typeof field === 'string' ? field : undefined;

/** `fields` must capture the whole of each field, and nothing else. */
const fill = (
  template: string,
  fields: RegExp,
  valueOf: (field: string) => Field | undefined,
): string | undefined =>
  joined(template.split(fields).map((part, index) => (index % 2 ? textOf(valueOf(part)) : part)));

/** `template % values` */
export function percentFormat(
  template: string,
  values: Field[] | Map<string, Field>,
): string | undefined {
  const queue = Array.isArray(values) ? values.toReversed() : [];
  return fill(template, /(%(?:\(\w*\))?[^]?)/, (field) => {
    if (field === '%%') return '%';
    if (!/[sdi]$/.test(field)) return undefined;
    if (field[1] !== '(') return queue.pop();
    return values instanceof Map ? values.get(field.slice(2, -2)) : undefined;
  });
}

/** `template.format(*positional, **named)` */
export function braceFormat(
  template: string,
  positional: Field[],
  named: Map<string, Field>,
): string | undefined {
  let next = 0;
  return fill(template, /(\{\{|\}\}|\{[^{}]*\})/, (field) => {
    if (field === '{{' || field === '}}') return field[0];
    const name = field.slice(1, -1);
    return /^\d*$/.test(name) ? positional[name ? Number(name) : next++] : named.get(name);
  });
}
