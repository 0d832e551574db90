/** A notebook that jupytext keeps as text, as the cells that its `.ipynb` file would have. */
import path from 'node:path';
import {asRecord, asString} from '../../base/settings/data.js';
import type {Source} from '../../base/tree/nodes.js';
import type {Warn} from '../../base/warnings/types.js';
import {kernelLanguage, readMapping, type Cell, type Metadata} from '../notebooks/index.js';
import {restoreMagics, scriptLanguage} from './languages.js';
import {findFrom, isBlank, uncomment, type Part} from './lines.js';
import {markdownParts} from './markdown.js';
import {isActive} from './options.js';
import {galleryParts, galleryRule, lightParts, percentMarker} from './scripts.js';
import {percentParts, spinParts, type Script} from './scripts.js';

const scriptReaders = new Map([
  ['percent', percentParts],
  ['hydrogen', percentParts],
  ['light', lightParts],
  ['nomarker', lightParts],
  ['spin', spinParts],
  ['sphinx', galleryParts],
]);

/** The YAML between two lines of dashes, which a script has in comments below any `#!` line. */
function readHeader(
  source: Source,
  lines: string[],
  comment: string,
  warn: Warn,
): [Metadata, number] {
  const first = comment ? findFrom(lines, 0, (line) => !/^#!|^#.*coding[:=]/.test(line)) : 0;
  const bare = (line = ''): string =>
    comment ? uncomment(line.replace(/^#'/, '#'), comment) : line;
  const isRule = (line?: string): boolean => bare(line).trimEnd() === '---';
  const last = findFrom(lines, first + 1, isRule);
  if (!isRule(lines[first]) || last === lines.length) return [{}, first];
  const value = lines
    .slice(first + 1, last)
    .map(bare)
    .join('\n');
  const {data, fault, ...origin} = readMapping({...source, value, line: source.line + first + 1});
  if (!data) warn('notebook', `the header is not valid YAML: ${fault}`, origin);
  return data ? [data, last + 1] : [{}, first];
}

function guessFormat({lines, comment, suffix}: Script): string {
  const marker = percentMarker(comment);
  if (lines.some((line) => marker.test(line))) return 'percent';
  if (suffix === 'py' && lines.filter((line) => galleryRule.test(line)).length > 1) return 'sphinx';
  return suffix === 'r' && lines.some((line) => line.startsWith("#'")) ? 'spin' : 'light';
}

function cellOf(part: Part, {file, line}: Source, kernel: string | undefined): Cell[] {
  const first = findFrom(part.lines, 0, (one) => !isBlank(one));
  if (first === part.lines.length) return [];
  // IPython runs a cell in another language through the magic of that name.
  const isForeign = part.language && kernel && part.language.toLowerCase() !== kernel;
  const magic = isForeign
    ? [`%%${part.language} ${asString(part.metadata.magic_args) ?? ''}`.trim()]
    : [];
  const value = [...magic, ...part.lines.slice(first)].join('\n').trimEnd();
  return [
    {
      type: part.type === 'code' && !isActive(part.metadata, 'ipynb') ? 'raw' : part.type,
      source: {value, file, line: line + part.at + first - magic.length},
      metadata: part.metadata,
      outputs: [],
      attachments: {},
    },
  ];
}

/** The language that most of the cells have, with Python ahead in a tie. */
function commonLanguage(parts: Part[]): string | undefined {
  const counts = new Map([['python', 0.5]]);
  for (const name of parts.flatMap(({language}) => language?.toLowerCase() ?? []))
    counts.set(name, (counts.get(name) ?? 0) + 1);
  return [...counts].sort(([, a], [, b]) => b - a)[0]![0];
}

/** `format` is jupytext's `fmt`, such as `py:percent`. The file's own header and text say the rest. */
export function readJupytext(
  source: Source,
  format: string | undefined,
  warn: Warn,
): {metadata: Metadata; cells: Cell[]} {
  const lines = source.value.split('\n');
  const suffix = path.extname(source.file).slice(1).toLowerCase();
  const language = scriptLanguage(suffix);
  const [{jupyter, ...header}, start] = readHeader(source, lines, language?.comment ?? '', warn);
  const metadata = {...header, ...asRecord(jupyter)};
  const {text_representation: written, cell_markers: markers} = asRecord(metadata.jupytext);

  let parts: Part[];
  if (language) {
    const script: Script = {...language, lines, start, suffix, markers: asString(markers)};
    const name =
      asString(asRecord(written).format_name) ?? format?.split(':')[1] ?? guessFormat(script);
    if (!scriptReaders.has(name))
      warn(
        'notebook',
        `jupytext's format "${name}" is not supported, and was read as "light"`,
        source,
      );
    parts = (scriptReaders.get(name) ?? lightParts)(script);
  } else {
    const isR = suffix === 'rmd' || /^rmd/i.test(format ?? '');
    parts = markdownParts(lines, start, isR || suffix === 'qmd' || !!format?.startsWith('qmd'));
    // R Markdown keeps magics in comments, as a script does.
    for (const part of isR ? parts : []) {
      if (part.language)
        part.lines = restoreMagics(part.lines, {name: part.language, comment: '#'});
    }
  }
  const kernel =
    kernelLanguage(metadata)?.replace(/^python\d$/, 'python') ??
    language?.name ??
    commonLanguage(parts);
  return {
    metadata: {language_info: {name: kernel}, ...metadata},
    cells: parts.flatMap((part) => cellOf(part, source, kernel)),
  };
}
