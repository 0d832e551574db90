/** The parts of a displayed formula that can have a number, and what their TeX says about it. */
import {rewriteTex} from './scanner.js';

export interface Marks {
  labels: string[];
  /** The TeX in `\tag{…}`. With `\tag*` it is `bare`: shown without parentheses. */
  tag?: {tex: string; bare: boolean};
  /** It has `\nonumber` or `\notag`. */
  unnumbered?: boolean;
}

export interface Row extends Marks {
  /** LaTeX would number it: it is in an environment without a star. */
  counted: boolean;
  /** The offset in the formula's `tex` at which the row ends. */
  end: number;
}

export interface Rows {
  /** The formula without its `\label`, `\tag` and `\nonumber`. */
  tex: string;
  rows: Row[];
  /** What stands outside every environment that LaTeX numbers. */
  outside: Marks;
}

const ofRows = /^(?:align|alignat|flalign|gather|eqnarray)\*?$/;
const ofOneRow = /^(?:equation|multline)\*?$/;

export const isMarked = ({labels, tag}: Marks): boolean => labels.length > 0 || tag !== undefined;

function split(written: string): Rows & {marks: number} {
  const rows: Row[] = [];
  const outside: Marks = {labels: []};
  let environment = '';
  let row: Marks = outside;
  let [depth, removed, marks, isEmpty] = [0, 0, 0, true];

  const tex = rewriteTex(written, (token, scanner) => {
    const start = scanner.at - token.length;
    const endRow = (): void => {
      rows.push({...row, counted: !environment.endsWith('*'), end: start - removed});
      [row, isEmpty] = [{labels: []}, true];
    };

    if (token === '\\label' || token === '\\tag' || /^\\no(?:number|tag)$/.test(token)) {
      if (token === '\\label') row.labels.push(scanner.argument().trim());
      else if (token === '\\tag') row.tag = {bare: scanner.take('*'), tex: scanner.argument()};
      else row.unnumbered = true;
      if (row === outside) marks = Math.max(row.labels.length, marks + Number(token === '\\tag'));
      // A space is left, or the command before it would run into the letters after it.
      removed += scanner.at - start - 1;
      return ' ';
    }

    if (token === '\\begin') {
      const name = scanner.argument();
      if (depth++ === 0 && (ofRows.test(name) || ofOneRow.test(name))) {
        [environment, row, isEmpty] = [name, {labels: []}, true];
        return undefined;
      }
    } else if (token === '\\end') {
      if (--depth === 0 && environment) {
        if (!isEmpty || isMarked(row)) endRow();
        [environment, row] = ['', outside];
      }
    } else if (token === '{') depth++;
    else if (token === '}') depth--;
    else if ((token === '\\\\' || token === '\\cr') && depth === 1 && ofRows.test(environment)) {
      endRow();
      if (written[scanner.at] === '[') scanner.optional();
      return undefined;
    }
    if (!/^[\s%]/.test(token)) isEmpty = false;
    return undefined;
  });
  return {tex, rows, outside, marks};
}

const wrapped =
  /^\\begin\{(aligned|split|gathered)\}((?:(?!\\(?:begin|end)\{\1\})[^])*)\\end\{\1\}$/;

export function rowsOf(written: string): Rows {
  const found = split(written);
  if (found.marks < 2 || found.rows.length > 0) return found;
  // Several tags or labels ask for rows, even where LaTeX would allow only one.
  const [, name, inside = written] = wrapped.exec(written) ?? [];
  const environment = name === 'gathered' ? 'gather*' : 'align*';
  const again = split(`\\begin{${environment}}${inside}\n\\end{${environment}}`);
  return again.rows.length > 1 ? again : found;
}

/** Whether there is a `&` or `\\` outside every group and environment. */
function hasLooseRows(tex: string): boolean {
  let [depth, found] = [0, false];
  rewriteTex(tex, (token) => {
    if (token === '{' || token === '\\begin') depth++;
    else if (token === '}' || token === '\\end') depth--;
    else if (depth === 0 && (token === '&' || token === '\\\\')) found = true;
    return undefined;
  });
  return found;
}

/** Sphinx aligns the rows of a displayed formula without being asked. */
export const withRowsAligned = (tex: string): string =>
  hasLooseRows(tex) ? `\\begin{aligned}${tex}\n\\end{aligned}` : tex;
