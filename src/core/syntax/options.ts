/**
 * The options of a directive: a `---` block or `:key: value` lines.
 *
 * They look like YAML, but every value is a string, and one that is not quoted may hold anything.
 */
import {yaml} from '../../base/files/libraries.js';
import type {MystDirective} from '../../base/tree/nodes.js';
import {dedent, lineBreaksIn} from '../../base/tree/text.js';

type Parts = Pick<MystDirective, 'options' | 'optionText' | 'body' | 'bodyOffset' | 'faults'>;
type Options = Pick<MystDirective, 'options' | 'faults'>;

/** Splits the lines between a directive's fences into options and body. */
export function splitContent(lines: string[]): Parts {
  const {block, first, rest} = lines[0]?.startsWith('---') ? dashed(lines) : colonLines(lines);
  const {options, faults} = readOptions(block, first);
  if (first === 1 && /^\s*:[\w-]+:[^\s`:]/.test(lines[rest] ?? '')) {
    const message = 'an option needs a space after its second colon; the line was kept as text';
    faults.push({type: 'directive_option', message, offset: rest + 1});
  }
  const body = lines.slice(rest);
  if (first === 2 && body.length > 0) {
    // The closing dashes, after which the body may start at once.
    body[0] = body[0]!.replace(/^-+ ?/, '');
  }
  const skipped = first === 2 && body[0]?.trim() === '' ? 1 : 0;
  const bodyOffset = rest + skipped + 1;
  return {
    options,
    faults,
    optionText: block.join('\n'),
    body: body.slice(skipped).join('\n'),
    bodyOffset,
  };
}

interface Block {
  block: string[];
  /** The offset of the block's first line from the directive's opening line. */
  first: number;
  /** The index of the first line after it. */
  rest: number;
}

function dashed(lines: string[]): Block {
  const close = lines.findIndex((line, index) => index > 0 && line.startsWith('---'));
  const rest = close < 0 ? lines.length : close;
  return {block: dedent(lines.slice(1, rest)), first: 2, rest};
}

function colonLines(lines: string[]): Block {
  const isOption = (line: string, index: number): boolean =>
    /^\s*:[^\s:`][^`]*?:(\s|$)/.test(line) || (index > 0 && /^\s*:([\s#]|$)/.test(line));
  const end = lines.findIndex((line, index) => !isOption(line, index));
  const rest = end < 0 ? lines.length : end;
  return {block: lines.slice(0, rest).map((line) => line.trimStart().slice(1)), first: 1, rest};
}

const quoted = /"(?:[^"\\]|\\[^])*"|'(?:[^']|'')*'/y;
const plainKey = /([^\n]*?):(?=\s|$)/y;
/** The rest of a line, and the blank or indented lines below it. */
const hanging = /[^\n]*(?:\n(?:[ \t][^\n]*|(?=\n|$)))*/y;
const comment = /(?:^|[ \t]|(?<=\n))#[^\n]*/g;

/** Reads `key: value` entries. One that is at fault is left out, and the others still count. */
export function readOptions(lines: string[], firstOffset: number): Options {
  const text = lines.join('\n');
  const result: Options = {options: [], faults: []};
  let at = 0;
  let offset = firstOffset;
  let commentOffset: number | undefined;

  const take = (pattern: RegExp): string | undefined => {
    pattern.lastIndex = at;
    const taken = pattern.exec(text)?.[0];
    at += taken?.length ?? 0;
    offset += lineBreaksIn(taken ?? '');
    return taken;
  };

  const takePlain = (): string => {
    const start = offset;
    const written = take(hanging)!;
    const mark = written.search(comment);
    if (mark >= 0) commentOffset ??= start + lineBreaksIn(written.slice(0, mark));
    return written
      .replace(comment, '')
      .trim()
      .split('\n')
      .map((line) => line.trim())
      .join('\n')
      .replace(/\n+/g, (breaks) => breaks.slice(1) || ' ');
  };

  const takeKey = (): string => {
    if (/\s/.test(text[at]!)) throw new Error('an option must start at the start of its line');
    const key = take(quoted);
    const rest = take(plainKey);
    if (rest === undefined) throw new Error('expected ":" after the name of an option');
    return key ? unquote(key) : rest.slice(0, -1).trim();
  };

  const takeValue = (): string => {
    take(/[ \t]*(?:\n[ \t]+(?=["'|>]))?/y);
    if (/["']/.test(text[at] ?? '')) {
      const value = take(quoted);
      if (value === undefined) throw new Error('a quoted value is never closed');
      if (takePlain()) throw new Error('there is text after a quoted value');
      return unquote(value);
    }
    if (!/[|>]/.test(text[at] ?? '')) return takePlain();
    if (!/^[|>][-+\d]{0,2}[ \t]*(#|\n|$)/.test(text.slice(at, at + 200))) {
      throw new Error(`expected a line break after "${text[at]}"`);
    }
    const written = take(hanging)!;
    return scalar(at < text.length ? `${written}\n` : written);
  };

  for (take(/(?:[ \t]*\n)*/y); at < text.length; take(/(?:[ \t]*(?:\n|$))*/y)) {
    const start = offset;
    try {
      if (/^\s*#/.test(lines[offset - firstOffset]!)) takePlain();
      else result.options.push({name: takeKey(), value: takeValue(), offset: start});
    } catch (error) {
      const message = `invalid options: ${(error as Error).message.split('\n')[0]}`;
      result.faults.push({type: 'directive_option', message, offset: start});
      take(hanging);
    }
  }
  if (commentOffset !== undefined) {
    const message = 'the options have a # comment; quote the value if the # is part of it';
    result.faults.push({type: 'directive_comments', message, offset: commentOffset});
  }
  return result;
}

const scalar = (written: string): string =>
  (yaml().parse(`key: ${written}`, {schema: 'failsafe', logLevel: 'error'}) as {key: string}).key;

/** Reads a quoted value. Unlike in YAML, it may go on at the very start of the next line. */
const unquote = (written: string): string =>
  /[\\\n]|.'./.test(written) ? scalar(written.replaceAll('\n', '\n ')) : written.slice(1, -1);
