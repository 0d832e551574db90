/** Jupytext's formats for scripts, which keep the prose in comments. */
import {literalPattern} from '../../base/tree/names.js';
import {restoreMagics, type Language} from './languages.js';
import {findFrom, isBlank, quotedLines, uncomment, type Part} from './lines.js';
import {isActive, readChunkOptions, readOptions} from './options.js';

export interface Script extends Language {
  lines: string[];
  /** The first line below the header. */
  start: number;
  /** Without its dot, and in lower case. */
  suffix: string;
  /** What opens and closes a cell of the light format, with a comma between them. */
  markers?: string;
}

/** Finds the first line from `from` that passes the test and is not inside a string. */
function finder({
  lines,
  comment,
}: Script): (from: number, test: (index: number) => boolean) => number {
  const quoted = quotedLines(lines, comment);
  return (from, test) => findFrom(lines, from, (_, index) => !quoted[index] && test(index));
}

/** Prose is either commented line by line, or is one triple-quoted string. */
function proseOf(lines: string[], comment: string): string[] {
  const [, before, , inner] = /^(\s*)[rR]?("""|''')([^]*)\2\s*$/.exec(lines.join('\n')) ?? [];
  return inner === undefined
    ? lines.map((line) => uncomment(line, comment))
    : (before + inner).split('\n');
}

/** The cell on the lines `from` to `to`, whose marker is followed by `options`. */
function marked(script: Script, from: number, to: number, options: string): Part {
  const {title, metadata} = readOptions(options);
  const {cell_type: given, language, ...others} = metadata;
  const named = /\[(markdown|md|raw)\]/.exec(title)?.[1] ?? given ?? 'code';
  const type = named === 'code' || named === 'raw' ? named : 'markdown';
  const lines = script.lines.slice(from, to);
  const isForeign = typeof language === 'string';
  const isCommented = type !== 'code' || isForeign || !isActive(metadata, script.suffix);
  return {
    type,
    lines: isCommented ? proseOf(lines, script.comment) : restoreMagics(lines, script),
    at: from,
    metadata: others,
    ...(isForeign && {language}),
  };
}

export const percentMarker = (comment: string): RegExp =>
  new RegExp(
    String.raw`^\s*${literalPattern(comment)}\s*(?:%%+(\s.*|$)|<codecell>|In\[[\d ]*\]:?\s*$)`,
  );

/** The percent format: each cell starts at `# %%`, or at `# %% [markdown]`. */
export function percentParts(script: Script): Part[] {
  const {lines} = script;
  const [find, marker] = [finder(script), percentMarker(script.comment)];
  const parts: Part[] = [];
  for (let index = script.start; index < lines.length;) {
    const opening = marker.exec(lines[index]!);
    const end = find(index + 1, (at) => marker.test(lines[at]!));
    parts.push(marked(script, opening ? index + 1 : index, end, opening?.[1] ?? ''));
    index = end;
  }
  return parts;
}

/** Whether the line is blank and ends a cell, as one inside a function or class does not. */
function endsParagraph(lines: string[], index: number): boolean {
  if (!isBlank(lines[index])) return false;
  return !/^\s/.test(lines[findFrom(lines, index, (line) => !isBlank(line))] ?? '');
}

/** The light format: a paragraph is a cell, unless `# +` and `# -` enclose several. */
export function lightParts(script: Script): Part[] {
  const {lines, comment} = script;
  const find = finder(script);
  const [open = '+', close = '-'] = script.markers?.split(',') ?? [];
  const opens = new RegExp(
    String.raw`^${literalPattern(comment)}\s*${literalPattern(open)}(\s.*|\{.*|$)`,
  );
  const parts: Part[] = [];
  for (let index = script.start; index < lines.length;) {
    const options = opens.exec(lines[index]!)?.[1];
    if (isBlank(lines[index])) {
      index++;
    } else if (options !== undefined) {
      const closing = `${comment} ${readOptions(options).metadata.endofcell ?? close}`;
      const closes = (at: number): boolean => lines[at]?.trimEnd() === closing;
      const end = find(index + 1, (at) => closes(at) || opens.test(lines[at]!));
      parts.push(marked(script, index + 1, end, options));
      index = closes(end) ? end + 1 : end;
    } else {
      const blank = findFrom(lines, index, isBlank);
      const isProse = restoreMagics(lines.slice(index, blank), script, false).every((line) =>
        line.startsWith(comment),
      );
      const end = isProse
        ? blank
        : find(index + 1, (at) => opens.test(lines[at]!) || endsParagraph(lines, at));
      parts.push(marked(script, index, end, isProse ? '[markdown]' : ''));
      index = end;
    }
  }
  return parts;
}

/** knitr's spin format: prose follows `#'`, and `#+` gives the options of the code below it. */
export function spinParts({lines, start}: Script): Part[] {
  const isProse = (line: string): boolean => line.startsWith("#'");
  const parts: Part[] = [];
  for (let index = start, end; index < lines.length; index = end) {
    const first = lines[index]!;
    if (isProse(first)) {
      end = findFrom(lines, index, (line) => !isProse(line));
      const prose = lines.slice(index, end).map((line) => uncomment(line, "#'"));
      parts.push({type: 'markdown', lines: prose, at: index, metadata: {}});
    } else {
      end = findFrom(
        lines,
        index + 1,
        (line, at) => /^#['+]/.test(line) || endsParagraph(lines, at),
      );
      const at = first.startsWith('#+') ? index + 1 : index;
      const metadata = at > index ? readChunkOptions(first.slice(2)) : {};
      parts.push({type: 'code', lines: lines.slice(at, end), at, metadata});
    }
  }
  return parts;
}

export const galleryRule = /^# ?#{19,}\s*$/;

/** Sphinx-Gallery's format: prose is a string of its own, or the comments below a rule of `#`. */
export function galleryParts(script: Script): Part[] {
  const {lines} = script;
  const find = finder(script);
  const opensProse = (at: number): boolean =>
    /^("""|'''|""$|''$)/.test(lines[at]!) || galleryRule.test(lines[at]!);
  const parts: Part[] = [];
  for (let index = script.start, end; index < lines.length; index = end) {
    if (galleryRule.test(lines[index]!)) {
      end = findFrom(lines, index + 1, (line) => !line.startsWith('#'));
      parts.push(marked(script, index + 1, end, '[markdown]'));
    } else if (opensProse(index)) {
      end = find(index + 1, () => true);
      if (!/^(""|'')$/.test(lines[index]!)) parts.push(marked(script, index, end, '[markdown]'));
    } else {
      end = find(index + 1, opensProse);
      parts.push(marked(script, index, end, ''));
    }
  }
  return parts;
}
