/** A table in which a label stands to the left of all the rows that it applies to. */
import {element, type Children} from '../../base/tree/build.js';
import type {Content} from '../../base/tree/nodes.js';

export interface Row {
  /** How many columns at its left are taken by the labels of rows above it. */
  covered: number;
  cells: {content: Children; rowSpan?: number}[];
}

export const row = (...cells: Children[]): Row => ({
  covered: 0,
  cells: cells.map((content) => ({content})),
});

export function labelled(label: Children, [first, ...rest]: Row[]): Row[] {
  const rowSpan = rest.length > 0 ? rest.length + 1 : undefined;
  return [
    {covered: 0, cells: [{content: label, rowSpan}, ...(first?.cells ?? [])]},
    ...rest.map((one) => ({...one, covered: one.covered + 1})),
  ];
}

/** The last cell of each row reaches to the table's right edge. */
export function tableOf(rows: Row[]): Content {
  const widthOf = ({covered, cells}: Row): number => covered + cells.length;
  const columns = rows.reduce((most, one) => Math.max(most, widthOf(one)), 0);
  const line = (one: Row): Content => {
    const spare = columns - widthOf(one);
    const cells = one.cells.map(({content, rowSpan}, index) => {
      const colSpan = spare > 0 && index === one.cells.length - 1 ? spare + 1 : undefined;
      return element('td', {rowSpan, colSpan}, content);
    });
    return element('tr', {}, cells);
  };
  const className = 'myst-table myst-schema';
  return element('table', {className}, element('tbody', {}, rows.map(line)));
}
