/** Jinja's built-in filters for text. */
import {percentFormat} from './format.js';
import {capitalize, center, linesOf, replace, strip} from './methods.js';
import {
  bounded,
  isDict,
  isTrue,
  joinAll,
  mapBounded,
  numberOf,
  pairsOf,
  show,
  taking,
  tuple,
  WholeFloat,
  type Callable,
} from './values.js';

const entities: Record<string, string> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&#34;',
  "'": '&#39;',
};

const escape = (text: string): string => text.replace(/[&<>"']/g, (mark) => entities[mark]!);

const spaces = (width: unknown): string =>
  typeof width === 'string' ? width : ' '.repeat(bounded(numberOf(width)));

const percentEncode = (value: unknown): string =>
  encodeURIComponent(show(value)).replace(
    /[!'()*]/g,
    (mark) => `%${mark.charCodeAt(0).toString(16).toUpperCase()}`,
  );

function wrap(line: string, width: number, breaksWords: boolean): string[] {
  if (width < 1) throw new Error('the width is less than 1');
  const lines = [''];
  for (let word of line.match(/\s*(?:[^\s-]+-(?=\p{L})|\S+)/gu) ?? []) {
    const isTooLong = breaksWords && word.trimStart().length > width;
    if (!isTooLong && lines.at(-1) && lines.at(-1)!.length + word.length > width) {
      lines.push(word.trimStart());
      continue;
    }
    word = lines.pop()! + word;
    for (; isTooLong && word.length > width; word = word.slice(width).trimStart())
      lines.push(word.slice(0, width).trimEnd());
    lines.push(word);
  }
  return lines;
}

/** As Jinja writes JSON: keys in order, and only characters that are safe in HTML. */
function toJson(value: unknown, indent: string | undefined, margin = '\n'): string {
  if (!Array.isArray(value) && !isDict(value)) {
    if (typeof value !== 'string')
      return value instanceof WholeFloat
        ? show(value)
        : show(value).toLowerCase().replace('none', 'null');
    const code = (mark: string): string => mark.charCodeAt(0).toString(16).padStart(4, '0');
    return JSON.stringify(value).replace(/[<>&']|[^ -~]/g, (mark) => `\\u${code(mark)}`);
  }
  const inner = margin + (indent ?? '');
  const items = Array.isArray(value)
    ? mapBounded(value, (item) => toJson(item, indent, inner))
    : mapBounded(
        Object.keys(value).sort(),
        (key) => `${toJson(key, indent)}: ${toJson(value[key], indent, inner)}`,
      );
  const isFlat = indent === undefined || items.length === 0;
  const body = isFlat ? items.join(', ') : inner + joinAll(items, `,${inner}`) + margin;
  return Array.isArray(value) ? `[${body}]` : `{${body}}`;
}

const ofText: Record<string, Callable<string>> = {
  capitalize,
  center: taking('width', (text, width = 80) => center(text, numberOf(width))),
  e: escape,
  escape,
  forceescape: escape,
  format: (text, positional, named) =>
    percentFormat(text, Object.keys(named).length > 0 ? named : tuple(positional)),
  indent: taking('width first blank', (text, width = 4, first, blank) => {
    const margin = spaces(width);
    const indents = (line: string, index: number): boolean =>
      index === 0 ? isTrue(first) : line !== '' || isTrue(blank);
    const lines = [...text.split('\n').entries()];
    return mapBounded(lines, ([index, line]) => (indents(line, index) ? margin + line : line)).join(
      '\n',
    );
  }),
  lower: (text) => text.toLowerCase(),
  replace,
  safe: (text) => text,
  string: (text) => text,
  striptags: (text) =>
    text
      .replace(/<[^<>]*>/g, '')
      .replace(/\s+/g, ' ')
      .trim(),
  title: (text) => text.replace(/[^-\s({[<]+/g, capitalize),
  trim: taking('chars', (text, characters) => strip(text, characters)),
  truncate: taking(
    'length killwords end leeway',
    (text, length = 255, cutsWords, end = '...', leeway = 5) => {
      if (text.length <= numberOf(length) + numberOf(leeway)) return text;
      const kept = text.slice(0, numberOf(length) - show(end).length);
      const isWhole = isTrue(cutsWords) || !kept.includes(' ');
      return (isWhole ? kept : kept.slice(0, kept.lastIndexOf(' '))) + show(end);
    },
  ),
  upper: (text) => text.toUpperCase(),
  urlize: (text) =>
    escape(text).replace(/(?<![^\s(])(?:https?:\/\/|www\.)\S*[^\s.,)]/g, (url) => {
      const address = url.startsWith('www.') ? `https://${url}` : url;
      return `<a href="${address}" rel="noopener">${url}</a>`;
    }),
  wordcount: (text) => text.match(/[\p{L}\p{N}_]+/gu)?.length ?? 0,
  wordwrap: taking(
    'width break_long_words wrapstring',
    (text, width = 79, breaksWords = true, joint) =>
      joinAll(
        linesOf(text).flatMap((line) => wrap(line, numberOf(width), isTrue(breaksWords))),
        show(joint ?? '\n'),
      ),
  ),
};

export const textFilters: Record<string, Callable> = {
  ...Object.fromEntries(
    Object.entries(ofText).map(([name, filter]): [string, Callable] => [
      name,
      (value, positional, named) => filter(show(value), positional, named),
    ]),
  ),
  tojson: taking('indent', (value, indent = null) =>
    toJson(value, indent === null ? undefined : spaces(indent)),
  ),
  urlencode(value) {
    if (!isDict(value) && !Array.isArray(value)) return percentEncode(value).replaceAll('%2F', '/');
    const pairs = isDict(value) ? pairsOf(value) : value.map((pair: unknown) => [pair].flat());
    return mapBounded(pairs, (pair) => pair.map(percentEncode).join('='))
      .join('&')
      .replaceAll('%20', '+');
  },
  xmlattr: (value) =>
    mapBounded(pairsOf(value), ([name, item]) =>
      item === null ? '' : ` ${escape(show(name))}="${escape(show(item))}"`,
    ).join(''),
};
