import path from 'node:path';
import {diff} from '../../base/files/libraries.js';
import {limits} from '../../base/settings/limits.js';
import {expandTabs} from '../../base/tree/text.js';
import {messageOf} from '../../base/warnings/types.js';
import {defineDirective, type Context, type Directive} from '../../core/extension/index.js';
import {codeBlock, codeOptions, removeIndent} from './code.js';
import {selectLines} from './lines.js';
import {findDefinition} from './python-source.js';

const options = {
  ...codeOptions,
  language: 'text',
  lang: 'text',
  encoding: 'text',
  'tab-width': 'integer',
  pyobject: 'text',
  'start-at': 'text',
  'start-after': 'text',
  'end-at': 'text',
  'end-before': 'text',
  lines: 'text',
  'lineno-match': 'flag',
  prepend: 'text',
  append: 'text',
  diff: 'text',
} as const;

type Use = Directive<typeof options>;

interface Line {
  text: string;
  /** The line's number in its file. */
  number: number;
}

type Filter = (lines: Line[], value: string, warn: (message: string) => void) => Line[];

function find(lines: Line[], marker: string, from = 0): number {
  const index = lines.findIndex(({text}, at) => at >= from && text.includes(marker));
  if (index < 0) throw new Error(`no line has "${marker}"`);
  return index;
}

/** The options that choose lines, in the order in which Sphinx applies them. */
const filters = {
  pyobject(lines, name) {
    const span = findDefinition(lines.map(({text}) => text).join('\n'), name);
    if (!span) throw new Error(`no class or function is named "${name}"`);
    return lines.slice(span[0] - 1, span[1]);
  },
  'start-at': (lines, marker) => lines.slice(find(lines, marker)),
  'start-after': (lines, marker) => lines.slice(find(lines, marker) + 1),
  'end-at': (lines, marker) => lines.slice(0, find(lines, marker) + 1),
  // Sphinx passes over the first line, so that one marker can both start and end a part.
  'end-before': (lines, marker) => lines.slice(0, find(lines, marker, 1)),
  lines(lines, list, warn) {
    const {numbers, overshoots} = selectLines(list, lines.length);
    const message = `"${list}" goes past the last line, which is ${lines.length}`;
    if (numbers.length === 0) throw new Error(message);
    if (overshoots) warn(message);
    return numbers.map((number) => lines[number - 1]!);
  },
} satisfies Record<string, Filter>;

function choose(texts: string[], use: Use, context: Context): Line[] | undefined {
  let lines = texts.map((text, index) => ({text, number: index + 1}));
  for (const name of Object.keys(filters) as (keyof typeof filters)[]) {
    const value = use.options[name];
    const warn = (message: string): void =>
      context.warn('include', `"${name}" of "${use.argument}": ${message}`, use.originOf(name));
    try {
      if (value) lines = filters[name](lines, value, warn);
    } catch (error) {
      warn(messageOf(error));
      return undefined;
    }
  }
  return lines;
}

function readLines(file: string, {options}: Use, context: Context): string[] | undefined {
  const lines = context.readFile(file, options.encoding)?.value.replace(/\n$/, '').split('\n');
  const width = Math.min(options['tab-width'] ?? -1, limits.tabWidth);
  return width < 0 ? lines : lines?.map((line) => expandTabs(line, width));
}

/** The fewest lines that can differ between two files, which is much quicker to find than the difference. */
function fewestChanges(before: string[], after: string[]): number {
  const surplus = new Map<string, number>();
  for (const line of before) surplus.set(line, (surplus.get(line) ?? 0) + 1);
  for (const line of after) surplus.set(line, (surplus.get(line) ?? 0) - 1);
  return [...surplus.values()].reduce((sum, count) => sum + Math.abs(count), 0);
}

function difference(
  older: string,
  lines: string[],
  use: Use,
  context: Context,
): string | undefined {
  const before = readLines(older, use, context);
  if (!before) return undefined;
  const [from, to] = [before, lines].map((all) => `${all.join('\n')}\n`) as [string, string];
  const patch =
    fewestChanges(before, lines) <= limits.changedLines &&
    diff().structuredPatch(older, use.argument, from, to, undefined, undefined, {
      context: 3,
      maxEditLength: limits.changedLines,
    });
  if (patch) return diff().formatPatch(patch, diff().FILE_HEADERS_ONLY).replace(/\n$/, '');
  const message = `"${older}" and "${use.argument}" differ in more than ${limits.changedLines} lines`;
  context.warn('limit', message, use.originOf('diff'));
  return undefined;
}

/** For `lineno-match`: the number in the file of the first line shown, if the lines are consecutive. */
function matchingStart(lines: Line[], use: Use, context: Context): number | undefined {
  const first = lines[0]?.number ?? 1;
  const {prepend} = use.options;
  if (!prepend && lines.every(({number}, index) => number === first + index)) return first;
  const message = '"lineno-match" needs one unbroken run of lines, and no "prepend"';
  context.warn('directive_option', message, use.originOf('lineno-match'));
  return undefined;
}

export const literalinclude = defineDirective({
  name: 'literalinclude',
  description: 'Shows a file as code: all of it, some lines, one Python object, or a difference.',
  argument: {required: true, description: 'The path of the file.'},
  options,
  body: 'none',
  run(use, context) {
    const {argument: file, options, originOf} = use;
    const all = readLines(file, use, context);
    if (!all) return [];
    // An empty caption stands for the path.
    const shown = {
      ...options,
      caption: options.caption === '' ? [{type: 'text' as const, value: file}] : options.caption,
    };

    if (options.diff) {
      const patch = difference(options.diff, all, use, context);
      return patch !== undefined && codeBlock(patch, 'diff', shown, context, originOf);
    }

    const lines = choose(all, use, context);
    if (!lines) return [];
    if (options['lineno-match']) shown['lineno-start'] = matchingStart(lines, use, context);
    const texts = lines.map(({text}) => text);
    const text = [
      options.prepend || [],
      removeIndent(texts, options.dedent, context, originOf('dedent')),
      options.append || [],
    ];
    const guess = context.settings.languageFromSuffix ? path.extname(file).slice(1) : undefined;
    const language = options.language ?? options.lang ?? guess;
    return codeBlock(text.flat().join('\n'), language, shown, context, originOf);
  },
});
