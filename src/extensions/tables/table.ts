/** What the three table directives share: their options, and the table that they make. */
import type {AlignType, Table} from 'mdast';
import {classNames, element, withProps, type Children} from '../../base/tree/build.js';
import {captioned, numberingOptions} from '../../base/tree/caption.js';
import type {Content, MystElement} from '../../base/tree/nodes.js';
import {isTag} from '../../base/tree/walk.js';
import type {Context, Directive} from '../../core/extension/index.js';

/** Reads the `widths` option. Gives nothing when the browser is to choose the widths. */
function widths(value: string): number[] | undefined {
  if (/^(auto|grid)$/i.test(value.trim())) return undefined;
  const numbers = value
    .trim()
    .split(/[\s,]+/)
    .map(Number);
  if (numbers.every((number) => number > 0 && Number.isFinite(number))) return numbers;
  throw new Error('expected "auto", or a positive number for each column');
}

export const tableOptions = {
  align: ['left', 'center', 'right'],
  width: 'length',
  widths,
  ...numberingOptions,
} as const;

export const gridOptions = {
  ...tableOptions,
  'header-rows': 'integer',
  'stub-columns': 'integer',
} as const;

export type TableUse = Pick<Directive<typeof tableOptions>, 'options' | 'originOf'>;

export interface Grid {
  /** The content of each cell of each row. */
  rows: Content[][][];
  headerRows?: number;
  stubColumns?: number;
  align?: AlignType[] | null;
}

const bare = (cell: Content[]): Content[] =>
  cell.length === 1 && cell[0]!.type === 'paragraph' && !cell[0]!.data?.props
    ? cell[0]!.children
    : cell;

/** A table without a caption. One empty cell fills the rest of a short row. */
export function gridTable({rows, headerRows = 0, stubColumns = 0, align}: Grid): MystElement {
  const columns = rows.reduce((most, row) => Math.max(most, row.length), 0);
  const group = (tag: 'thead' | 'tbody', part: Grid['rows']): Children => {
    const cell = (content: Content[], column: number): Content => {
      const scope = tag === 'thead' ? 'col' : column < stubColumns ? 'row' : undefined;
      const textAlign = align?.[column];
      const props = {scope, style: textAlign ? {textAlign} : undefined};
      return element(scope ? 'th' : 'td', props, bare(content));
    };
    const line = (row: Content[][]): Content => {
      const colSpan = columns - row.length;
      return element('tr', {}, [
        row.map(cell),
        colSpan > 0 && element('td', colSpan > 1 ? {colSpan} : {}),
      ]);
    };
    return part.length > 0 && element(tag, {}, part.map(line));
  };
  const split = Math.max(0, headerRows);
  return element('table', {}, [
    group('thead', rows.slice(0, split)),
    group('tbody', rows.slice(split)),
  ]);
}

export function markdownTable(table: Table): MystElement {
  const [head, ...body] = table.children.map((row) => row.children.map((cell) => cell.children));
  const rows = [head ?? [], ...body.map((row) => row.slice(0, head?.length))];
  return {...gridTable({rows, headerRows: 1, align: table.align}), props: table.data?.props ?? {}};
}

/**
 * Whether the rows are so short that filling them with empty cells, as mdast's HTML does, would make
 * the table far larger.
 */
export function isSparse({children: rows, align}: Table): boolean {
  const written = rows.reduce((sum, row) => sum + row.children.length, 0);
  return rows.length * (align?.length ?? 0) > written * 20;
}

function countColumns(parent: MystElement): number {
  const inner = parent.children.find((node) => isTag(node, 'thead', 'tbody', 'tr'));
  if (inner) return countColumns(inner);
  const cells = parent.children.filter((node) => isTag(node, 'th', 'td'));
  return cells.reduce((sum, cell) => sum + Number(cell.props.colSpan ?? 1), 0);
}

function columnGroup(table: MystElement, use: TableUse, context: Context): Children {
  const {widths} = use.options;
  if (!widths) return undefined;
  const columns = countColumns(table);
  if (widths.length !== columns) {
    const message = `"widths" has ${widths.length} values, but the table has ${columns} columns`;
    context.warn('directive_option', message, use.originOf('widths'));
    return undefined;
  }
  const total = widths.reduce((sum, width) => sum + width);
  const column = (width: number): Content =>
    element('col', {style: {width: `${+((width * 100) / total).toFixed(1)}%`}});
  return element('colgroup', {}, widths.map(column));
}

/** Gives a table the caption, number, widths and alignment that its directive asks for. */
export function dressTable(
  table: MystElement,
  caption: Content[],
  use: TableUse,
  context: Context,
): Content {
  const {align, width} = use.options;
  const props = {
    className: classNames('myst-table', align && `align-${align}`),
    // Infima makes a table a block, whose cells do not fill a width that is set on it.
    style: width ? {display: 'table', width} : undefined,
  };
  return captioned('table', caption, use.options, (shown) => {
    const children = [
      shown && element('caption', {}, shown),
      columnGroup(table, use, context),
      table.children,
    ];
    return withProps(element('table', table.props, children), props);
  });
}
