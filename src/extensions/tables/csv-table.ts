import {csv} from '../../base/files/libraries.js';
import {limits} from '../../base/settings/limits.js';
import {code, element, nodes, paragraph} from '../../base/tree/build.js';
import type {Content, Source} from '../../base/tree/nodes.js';
import {fromCode, hasMore, lineBreaksIn} from '../../base/tree/text.js';
import {messageOf} from '../../base/warnings/types.js';
import {defineDirective, type Context, type Directive} from '../../core/extension/index.js';
import {dressTable, gridOptions, gridTable} from './table.js';

/** One character: itself, `tab`, `space`, or a code such as `0x3b`, `U+003B` or `59`. */
function character(value: string): string {
  if (value === 'tab') return '\t';
  if (value === 'space') return ' ';
  const coded = fromCode(value);
  if (coded) return coded;
  if ([...value].length === 1) return value;
  throw new Error('expected one character, "tab" or "space"');
}

const options = {
  ...gridOptions,
  header: 'text',
  file: 'text',
  url: 'text',
  encoding: 'text',
  delim: character,
  quote: character,
  escape: character,
  keepspace: 'flag',
} as const;

type Use = Directive<typeof options>;

/** The cells of each row, each with the line on which it starts. Throws on bad CSV. */
function readRows(source: Source, {options}: Use): Source[][] {
  const rows: Source[][] = [];
  const quote = options.quote ?? '"';
  csv().parse(source.value, {
    delimiter: options.delim ?? ',',
    quote,
    escape: options.escape ?? quote,
    trim: !options.keepspace,
    relax_column_count: true,
    relax_quotes: true,
    skip_empty_lines: true,
    on_record(cells, {lines}) {
      let line = source.line + lines - 1 - lineBreaksIn(cells.join(''));
      const row = cells.map((value) => {
        const cell = {file: source.file, line, value};
        line += lineBreaksIn(value);
        return cell;
      });
      rows.push(row);
      return null;
    },
  });
  return rows;
}

/** Matches a cell of plain words or a number. Most cells of a large table are, and need no parser. */
const plain = /^(?:[\p{L}\p{N}][\p{L}\p{N} ]*|-?\d+(?:\.\d+)?|)$/u;

function dataOf({options, body, originOf}: Use, context: Context): Source | undefined {
  if (options.url) {
    const message = `"${options.url}" is not fetched; save it beside the page and use "file"`;
    context.warn('not_supported', message, originOf('url'));
    return body;
  }
  if (!options.file) return body;
  if (!body.value.trim()) return context.readFile(options.file, options.encoding);
  context.warn('directive_body', '"csv-table" has both "file" and a body; the body is used');
  return body;
}

export const csvTable = defineDirective({
  name: 'csv-table',
  description: 'A table of comma-separated values, from its body or from a file.',
  argument: {description: 'The caption.'},
  options,
  body: 'text',
  run(use, context) {
    const {options} = use;
    const caption = use.parseArgument();
    const captionAlone = caption.length > 0 && paragraph(caption);
    const data = dataOf(use, context);
    if (!data) return captionAlone;
    if (hasMore(data.value, options.delim ?? ',', limits.csvCells - 1 - lineBreaksIn(data.value))) {
      const excess = `more than ${limits.csvCells} cells in one table`;
      context.warn('limit', `${excess}; it is shown as it is written`);
      return [captionAlone, element('pre', {}, data.value)];
    }

    // `"A", "B"` is not a valid value of an option, which has been warned of, but it is a valid row.
    const header = options.header ?? /^header: *(".*)/m.exec(use.optionText.value)?.[1] ?? '';
    let head: Source[][], rest: Source[][];
    try {
      head = readRows({...use.originOf('header'), value: header}, use);
      rest = readRows(data, use);
    } catch (error) {
      context.warn('directive_body', `"csv-table" has invalid CSV: ${messageOf(error)}`);
      return [captionAlone, code(`${header}\n${data.value}`.trim())];
    }
    if (rest.length === 0 && !options.url)
      context.warn('directive_body', '"csv-table" has no rows');

    // A spreadsheet saves "CSV" with these in many countries.
    const first = !options.delim && rest[0]?.length === 1 ? rest[0][0] : undefined;
    const other = first && /^sep=|[;\t]/.exec(first.value)?.[0];
    if (other && options.file) {
      const remedy =
        other === 'sep=' ? 'remove that line' : `set ":delim: ${other === ';' ? ';' : 'tab'}"`;
      context.warn(
        'directive_body',
        `the first row has ${JSON.stringify(other)} and no comma; ${remedy}`,
        first,
      );
    }

    const parseCell = (cell: Source): Content[] =>
      plain.test(cell.value) ? nodes(context.reword(cell.value, cell)) : context.parseBlocks(cell);
    const grid = gridTable({
      rows: [...head, ...rest].map((row) => row.map(parseCell)),
      headerRows: head.length + (options['header-rows'] ?? 0),
      stubColumns: options['stub-columns'],
    });
    return dressTable(grid, caption, use, context);
  },
});
