/** The module `re`, for the patterns that JavaScript reads as Python does. */
import vm from 'node:vm';
import {Callable, Instance, type Arguments, type Result, type Value} from '../values.js';

const flagValues = {I: 2, IGNORECASE: 2, M: 8, MULTILINE: 8, S: 16, DOTALL: 16};
const flagLetters = {i: 2, m: 8, s: 16};
const mostMilliseconds = 500;

function translate(pattern: string, flags: number, [before, after]: string[]): RegExp | undefined {
  const [, inline = '', source = ''] = /^(?:\(\?([ims]+)\))?([^]*)$/.exec(pattern)!;
  const letters = Object.entries(flagLetters).filter(
    ([letter, bit]) => flags & bit || inline.includes(letter),
  );
  const isMultiline = letters.some(([letter]) => letter === 'm');
  // Without the flag, Python's `$` also matches before a last line break.
  const marks: Record<string, string> = {
    '\\A': '(?<![^])',
    '\\Z': '(?![^])',
    '(?P<': '(?<',
    $: isMultiline ? '$' : '(?=\\n?$)',
  };
  const translated = source.replace(
    /\\.|\[(?:\\.|[^\]\\])*\]|\(\?P<|\$/g,
    (part) => marks[part] ?? part,
  );
  if (flags & ~(2 | 8 | 16)) return undefined;
  try {
    return new RegExp(
      `${before}(?:${translated})${after}`,
      `g${letters.map(([letter]) => letter).join('')}`,
    );
  } catch {
    return undefined;
  }
}

function matchOf(match: RegExpExecArray | undefined): Value {
  if (!match) return null;
  const item = (key: Value): Result =>
    (typeof key === 'string' ? match.groups?.[key] : match[Number(key)]) ?? null;
  const group = new Callable(({positional}) =>
    positional.length > 1 ? positional.map((key) => item(key) ?? null) : item(positional[0] ?? 0),
  );
  const groups = new Callable(() => match.slice(1).map((one) => one ?? null));
  const groupdict = new Callable(
    () => new Map(Object.entries(match.groups ?? {}).map(([key, one]) => [key, one ?? null])),
  );
  return new Instance({group, groups, groupdict}, {item});
}

function substitute(text: string, matches: RegExpExecArray[], template: string): string {
  let [result, at] = ['', 0];
  for (const match of matches) {
    const filled = template.replace(
      /\\(?:(\d)|g<(\w+)>|(n))/g,
      (_, digit?: string, name?: string) => {
        const key = digit ?? name;
        return key === undefined ? '\n' : (match.groups?.[key] ?? match[Number(key)] ?? '');
      },
    );
    result += text.slice(at, match.index) + filled;
    at = match.index + match[0].length;
  }
  return result + text.slice(at);
}

const anchors: Record<string, string[]> = {
  match: ['(?<![^])', ''],
  fullmatch: ['(?<![^])', '(?![^])'],
};
const methods = ['search', 'match', 'fullmatch', 'findall', 'sub'];

export function patternNames(): Record<string, Value> {
  let hasTimedOut = false;

  /** A pattern can take for ever. The first that runs out of time is the last that is tried. */
  function matchAll(text: string, pattern: RegExp): RegExpExecArray[] | undefined {
    try {
      const run = (): RegExpExecArray[] => [...text.matchAll(pattern)];
      return hasTimedOut
        ? undefined
        : vm.runInNewContext('run()', {run}, {timeout: mostMilliseconds});
    } catch {
      hasTimedOut = true;
      return undefined;
    }
  }

  function apply(method: string, {positional, named}: Arguments): Result {
    const [source, ...rest] = positional;
    const template = method === 'sub' ? rest.shift() : '';
    const [text, third] = rest;
    const count = method === 'sub' ? (third ?? named.get('count') ?? 0) : 0;
    const flags = named.get('flags') ?? (method === 'sub' ? rest[2] : third) ?? 0;
    if (typeof source !== 'string' || typeof text !== 'string' || typeof template !== 'string')
      return undefined;
    if (typeof flags !== 'number' || typeof count !== 'number') return undefined;
    const pattern = translate(source, flags, anchors[method] ?? ['', '']);
    const matches = pattern && matchAll(text, pattern);
    if (!matches) return undefined;
    if (method === 'sub') return substitute(text, matches.slice(0, count || undefined), template);
    if (method !== 'findall') return matchOf(matches[0]);
    return matches.map((match) =>
      match.length > 2 ? match.slice(1).map((one) => one ?? '') : (match.at(-1) ?? ''),
    );
  }

  const compile = new Callable(({positional: [source = null, flags], named}) => {
    const withFlags = (given: Arguments): Arguments => ({
      ...given,
      positional: [source, ...given.positional],
      named: new Map([...given.named, ['flags', flags ?? named.get('flags') ?? 0]]),
    });
    return new Instance(
      Object.fromEntries(
        methods.map((name) => [name, new Callable((given) => apply(name, withFlags(given)))]),
      ),
    );
  });
  return {
    ...Object.fromEntries(Object.entries(flagValues).map(([name, bit]) => [`re.${name}`, bit])),
    ...Object.fromEntries(
      methods.map((name) => [`re.${name}`, new Callable((given) => apply(name, given))]),
    ),
    're.compile': compile,
  };
}
