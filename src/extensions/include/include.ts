/** The `include` directive, with its ways to choose a part of a file. */
import path from 'node:path';
import {limits} from '../../base/settings/limits.js';
import type {Source} from '../../base/tree/nodes.js';
import {expandTabs, lineBreaksIn, unbroken} from '../../base/tree/text.js';
import {
  defineDirective,
  findFrontMatter,
  type Context,
  type Directive,
  type Markup,
} from '../../core/extension/index.js';
import {codeBlock, codeOptions, selectLines} from '../code/index.js';

const options = {
  ...codeOptions,
  'start-line': 'integer',
  'end-line': 'integer',
  'start-after': 'text',
  'end-before': 'text',
  'start-at': 'text',
  'end-at': 'text',
  lines: 'text',
  'heading-offset': 'integer',
  'relative-images': 'flag',
  'relative-docs': 'text',
  literal: 'flag',
  code: 'text',
  language: 'text',
  lang: 'text',
  encoding: 'text',
  'tab-width': 'integer',
  parser: 'text',
} as const;

type Include = Directive<typeof options>;

const from = (source: Source, offset: number): Source => ({
  ...source,
  line: source.line + lineBreaksIn(source.value.slice(0, offset)),
  value: source.value.slice(offset),
});

function chosenLines(source: Source, {options: given}: Include): Source {
  const lines = source.value.split('\n');
  if (given.lines) {
    const {numbers} = selectLines(given.lines, lines.length);
    return {
      ...source,
      line: numbers[0] ?? 1,
      value: numbers.map((number) => lines[number - 1]).join('\n'),
    };
  }
  const {'start-line': start = 0, 'end-line': end} = given;
  if (start === 0 && end === undefined) return source;
  if (lines.at(-1) === '') lines.pop();
  return {
    ...source,
    line: (start < 0 ? lines.length + start : start) + 1,
    value: lines.slice(start, end).join('\n'),
  };
}

/** Cuts the text at the start and end markers. As in Sphinx, it gives nothing when a marker is not found. */
function betweenMarkers(whole: Source, use: Include, context: Context): Source | undefined {
  let source = whole;
  for (const option of ['start-after', 'start-at', 'end-before', 'end-at'] as const) {
    const marker = use.options[option];
    if (!marker) continue;
    const {value} = source;
    const at = value.indexOf(marker);
    if (at < 0) {
      context.warn('include', `"${marker}" is not in "${use.argument}"`, use.originOf(option));
      return undefined;
    }
    if (option === 'start-after') source = from(source, at + marker.length);
    else if (option === 'start-at') source = from(source, value.lastIndexOf('\n', at) + 1);
    else
      source = {
        ...source,
        value: value.slice(0, option === 'end-before' ? at : `${value}\n`.indexOf('\n', at)),
      };
  }
  return source;
}

function markupOf(file: string, parser: string | undefined, around: Markup): Markup {
  if (parser) return /myst|markdown|commonmark/i.test(parser) ? 'myst' : 'rst';
  const suffix = path.extname(file).toLowerCase();
  return suffix === '.rst' ? 'rst' : suffix === '.md' ? 'myst' : around;
}

export const includeDirective = defineDirective({
  name: 'include',
  description: 'Reads another file, or a part of it, as if its text stood here.',
  argument: {required: true, description: 'The path of the file.'},
  options,
  body: 'none',
  run(use, context) {
    const {argument, options: given, originOf} = use;
    // docutils' own lists of characters, whose names the reStructuredText reader knows.
    if (/^<.*>$/.test(argument)) return [];
    const file = context.readFile(unbroken(argument), given.encoding);
    const source = file && betweenMarkers(chosenLines(file, use), use, context);
    if (!source) return [];

    const language = given.code ?? given.language ?? given.lang;
    if (given.literal || language !== undefined) {
      const width = Math.min(given['tab-width'] ?? 0, limits.tabWidth);
      const lines = source.value.replace(/\n$/, '').split('\n');
      const text = lines.map((line) => (width > 0 ? expandTabs(line, width) : line)).join('\n');
      return codeBlock(text, language || 'text', given, context, originOf);
    }

    const markup = markupOf(source.file, given.parser, context.markup);
    const frontMatter = markup === 'myst' && source.line === 1 && findFrontMatter(source.value);
    return context.parseBlocks(frontMatter ? from(source, frontMatter.written.length) : source, {
      markup,
      included: context.origin,
      headingOffset: given['heading-offset'],
      relativeImages:
        given['relative-images'] ?? (context.settings.imagesFromIncludedFile || undefined),
      relativeDocs: given['relative-docs'],
    });
  },
});
