/** Code blocks, and the options that every kind of them takes. */
import {code, element, withProps} from '../../base/tree/build.js';
import {captioned, numberingOptions, type Numbering} from '../../base/tree/caption.js';
import type {Content, Origin} from '../../base/tree/nodes.js';
import {dedent, isBlank} from '../../base/tree/text.js';
import {messageOf} from '../../base/warnings/types.js';
import {defineDirective, type Context} from '../../core/extension/index.js';
import {trimDoctestFlags} from './doctest-flags.js';
import {selectLines} from './lines.js';

declare module '../../base/declarations.js' {
  interface PageState {
    /** Set by `highlight`. */
    highlight?: {language: string; linenoThreshold?: number};
  }
}

export interface CodeOptions extends Numbering {
  linenos?: boolean;
  'lineno-start'?: number;
  /** The first line number, under the name that docutils has for it. */
  'number-lines'?: number;
  'emphasize-lines'?: string;
  /** The caption, as text or already parsed. */
  caption?: string | Content[];
  filename?: string;
  /** The words after the language, which are for Docusaurus and the site's plugins. */
  words?: string[];
  /** Stands in for the setting `trimDoctestFlags`. */
  trimFlags?: boolean;
  /** The writer typed the code into the page, as opposed to including or running it. */
  isTyped?: boolean;
}

type OriginOf = (option: string) => Origin;

const countOr =
  <const Empty>(empty: Empty) =>
  (value: string): number | Empty => {
    if (isBlank(value)) return empty;
    if (!/^\d+$/.test(value.trim())) throw new Error('expected a whole number, or nothing');
    return Number(value);
  };

export const codeOptions = {
  caption: 'text',
  linenos: 'flag',
  'lineno-start': 'integer',
  'number-lines': countOr(1),
  'emphasize-lines': 'text',
  dedent: countOr('shared'),
  filename: 'text',
  force: 'flag',
  ...numberingOptions,
} as const;

/** Removes indentation as the `dedent` option asks. */
export function removeIndent(
  lines: string[],
  columns: number | 'shared' | undefined,
  context: Context,
  origin: Origin,
): string[] {
  if (columns === undefined) return lines;
  if (columns === 'shared') return dedent(lines);
  if (lines.some((line) => !isBlank(line.slice(0, columns)))) {
    context.warn('directive_option', '"dedent" removes more than white space', origin);
  }
  return lines.map((line) => line.slice(columns));
}

function emphasis(list: string, total: number, context: Context, origin: Origin): number[] {
  try {
    const {numbers, overshoots} = selectLines(list, total);
    if (overshoots) {
      const message = `"emphasize-lines" goes past the last line, which is ${total}`;
      context.warn('directive_option', message, origin);
    }
    return numbers;
  } catch (error) {
    context.warn('directive_option', `invalid "emphasize-lines": ${messageOf(error)}`, origin);
    return [];
  }
}

/** Docusaurus's meta string has no escapes, and it finds its other options inside a title too. */
function titleMeta(title: string): string | undefined {
  const quote = ['"', "'"].find((one) => !title.includes(one));
  const isSafe = quote && !/\n|\{[\d,-]+\}| live |showLineNumbers/.test(title);
  return isSafe ? `title=${quote}${title}${quote}` : undefined;
}

/** Makes a code block. With a caption, it becomes a numbered listing. */
export function codeBlock(
  text: string,
  language: string | undefined,
  options: CodeOptions,
  context: Context,
  originOf: OriginOf = () => context.origin,
): Content[] {
  const {highlight} = context.state;
  const lang = language || (highlight?.language ?? context.settings.highlightLanguage);
  const total = text.split('\n').length;
  const start = options['lineno-start'] ?? options['number-lines'];
  const numbered =
    start !== undefined || (options.linenos ?? total >= (highlight?.linenoThreshold ?? Infinity));
  const list = options['emphasize-lines'];
  const marked = list ? emphasis(list, total, context, originOf('emphasize-lines')) : [];
  const meta = [
    marked.length > 0 && `{${marked.join(',')}}`,
    numbered && (start === undefined ? 'showLineNumbers' : `showLineNumbers=${start}`),
    options.filename && titleMeta(options.filename),
    ...(options.words ?? []),
  ];
  const trims = options.trimFlags ?? context.settings.trimDoctestFlags;
  const block = code(
    trims ? trimDoctestFlags(text, lang) : text,
    lang,
    meta.filter(Boolean).join(' ') || undefined,
  );
  if (options.filename && !titleMeta(options.filename)) withProps(block, {title: options.filename});
  if (!options.isTyped) block.data = {...block.data, verbatim: true};

  const caption =
    typeof options.caption === 'string'
      ? context.parseInline({...originOf('caption'), value: options.caption})
      : (options.caption ?? []);
  return [
    captioned('code-block', caption, options, (shown) =>
      shown
        ? element('figure', {className: 'myst-listing'}, [element('figcaption', {}, shown), block])
        : block,
    ),
  ];
}

export const codeDirectives = [
  defineDirective({
    name: 'code-block',
    aliases: ['code', 'sourcecode'],
    description: 'Highlighted code, with an optional caption, line numbers and emphasized lines.',
    argument: {description: 'The language, and any words that a fence would have after it.'},
    options: codeOptions,
    body: 'text',
    run({argument, options, body, originOf}, context) {
      const lines = removeIndent(
        body.value.split('\n'),
        options.dedent,
        context,
        originOf('dedent'),
      );
      const [language, ...words] = argument.split(/\s+/);
      const all = {...options, words, isTyped: true};
      return codeBlock(lines.join('\n'), language, all, context, originOf);
    },
  }),
  defineDirective({
    name: 'highlight',
    description: 'Sets the language of the code that follows on the page and names none.',
    argument: {required: true, description: 'The language.'},
    options: {linenothreshold: 'integer', force: 'flag'},
    body: 'none',
    run({argument, options}, {state}) {
      state.highlight = {language: argument, linenoThreshold: options.linenothreshold};
      return [];
    },
  }),
];
