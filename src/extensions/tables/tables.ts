import type {List} from 'mdast';
import {element, paragraph, type Children} from '../../base/tree/build.js';
import {captioned} from '../../base/tree/caption.js';
import type {Content} from '../../base/tree/nodes.js';
import {isImage, isTag} from '../../base/tree/walk.js';
import {defineDirective, type Context} from '../../core/extension/index.js';
import {dressTable, gridOptions, gridTable, markdownTable, tableOptions} from './table.js';

const argument = {description: 'The caption.'};

/** An image may stand for a table that is copied from elsewhere. */
const isProse = (node: Content): boolean =>
  node.type === 'list' || (node.type === 'paragraph' && !node.children.every(isImage));

const isLabel = (node: Content): boolean => node.type === 'mystTarget';

function rowsOf(list: List, context: Context): Content[][][] {
  let columns: number | undefined;
  return list.children.map(({children, position}, index) => {
    const warn = (fault: string): void =>
      context.warn('directive_body', `row ${index + 1} of "list-table" ${fault}`, {
        file: context.origin.file,
        line: position?.start.line ?? context.origin.line,
      });
    const [cells, ...others] = children.filter((node) => !isLabel(node));
    if (cells?.type !== 'list' || others.length > 0) {
      warn('is not one list of cells');
      return [children];
    }
    const count = cells.children.length;
    columns ??= count;
    if (count !== columns) warn(`has ${count} cells instead of ${columns}`);
    const labels = children.filter(isLabel);
    return cells.children.map((cell, at) => [...(at === 0 ? labels : []), ...cell.children]);
  });
}

/** Replaces `source` in `body` with `table`, which is put first so that it gets the directive's label. */
function inPlaceOf(source: Content, table: Content, body: Content[]): Children {
  const at = body.indexOf(source);
  const before = body.slice(0, at);
  return [
    before.filter(isLabel),
    table,
    before.filter((node) => !isLabel(node)),
    body.slice(at + 1),
  ];
}

export const table = defineDirective({
  name: 'table',
  description: 'Gives the table in its body a caption, a number and widths.',
  argument,
  options: tableOptions,
  run(use, context) {
    const caption = use.parseArgument();
    const body = use.parseBody();
    const found = body.find((node) => node.type === 'table' || isTag(node, 'table'));
    if (found) {
      const plain = found.type === 'table' ? markdownTable(found) : found;
      return inPlaceOf(found, dressTable(plain, caption, use, context), body);
    }
    // mystmd lets the table be raw HTML, or the output of a cell.
    if (body.every(isProse)) {
      context.warn('directive_body', 'the body of "table" is not a table');
    }
    return captioned('table', caption, use.options, (shown) =>
      element('figure', {className: 'myst-listing'}, [
        shown && element('figcaption', {}, shown),
        body,
      ]),
    );
  },
});

export const listTable = defineDirective({
  name: 'list-table',
  description: 'A table written as a list of rows, each of which is a list of cells.',
  argument,
  options: gridOptions,
  run(use, context) {
    const caption = use.parseArgument();
    const body = use.parseBody();
    const list = body.find((node) => node.type === 'list');
    if (!list || body.some((node) => node !== list && !isLabel(node))) {
      context.warn('directive_body', 'the body of "list-table" is not one list of rows');
    }
    if (!list) return [caption.length > 0 && paragraph(caption), body];
    const grid = gridTable({
      rows: rowsOf(list, context),
      headerRows: use.options['header-rows'],
      stubColumns: use.options['stub-columns'],
    });
    return inPlaceOf(list, dressTable(grid, caption, use, context), body);
  },
});
