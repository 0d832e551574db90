/** String literals, read so that each line of the value knows its line in the file. */
import {quotesOf, unescape} from '../../../base/python/strings.js';
import type {Shape} from './nodes.js';

type Literal = Extract<Shape, {type: 'string'}>;

export function readString(written: string, firstLine: number): Literal {
  const {open, close, raw} = quotesOf(written);
  const isBytes = /^\w?b/i.test(written.slice(0, open));
  const rows = written.slice(open, -close).split('\n');
  const lines = [firstLine];
  let [value, startsLine] = ['', true];
  for (const [index, row] of rows.entries()) {
    const whole = index < rows.length - 1 ? `${row}\n` : row;
    const text = raw || !row.includes('\\') ? whole : (unescape(whole) ?? whole);
    // After a backslash at the end of a line, the value's line may not have begun yet.
    if (startsLine) lines[lines.length - 1] = firstLine + index;
    for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) {
      lines.push(firstLine + index);
    }
    value += text;
    if (text) startsLine = text.endsWith('\n');
  }
  return {type: 'string', value, isBytes, lines};
}

/** Literals that stand side by side, as one. */
export function joinStrings(parts: Literal[]): Literal {
  const lines: number[] = [];
  let [value, startsLine] = ['', true];
  for (const part of parts) {
    if (startsLine) lines.pop();
    for (const line of part.lines.slice(startsLine ? 0 : 1)) lines.push(line);
    value += part.value;
    if (part.value) startsLine = part.value.endsWith('\n');
  }
  return {type: 'string', value, isBytes: parts[0]!.isBytes, lines};
}

const named: Record<string, string> = {'\n': '\\n', '\r': '\\r', '\t': '\\t', '\\': '\\\\'};

/** Python's `repr` of a string or of bytes. */
export function quote(value: string, isBytes = false): string {
  const mark = value.includes("'") && !value.includes('"') ? '"' : "'";
  const special = isBytes ? /[^ -~]|['\\]/gu : /(?! )[\p{C}\p{Z}'\\]/gu;
  const escaped = value.replace(special, (character) => {
    if (character === "'") return mark === "'" ? "\\'" : character;
    const code = character.codePointAt(0)!;
    const [letter, width] = code < 0x100 ? ['x', 2] : code < 0x10000 ? ['u', 4] : ['U', 8];
    return named[character] ?? `\\${letter}${code.toString(16).padStart(width, '0')}`;
  });
  return `${isBytes ? 'b' : ''}${mark}${escaped}${mark}`;
}
