/** From TeX as MathJax takes it to TeX as KaTeX does. */
import type {KatexOptions} from 'katex';
import type {Settings} from '../../base/declarations.js';

/** Commands that MathJax has and KaTeX lacks. */
const standIns: Record<string, string> = {
  '\\eqref': '\\text{(#1)}',
  '\\ref': '\\text{#1}',
  '\\mbox': '\\text{#1}',
  '\\require': '\\vphantom{\\text{#1}}',
  '\\DeclareMathOperator': '\\gdef#1{\\operatorname{#2}}',
  '\\newcommand': '\\providecommand',
};

export type Macros = KatexOptions['macros'];

export function macrosOf({mathMacros}: Settings, ofSite?: Macros): Macros {
  const own = Object.entries(mathMacros).map(([name, macro]) => [
    name.startsWith('\\') ? name : `\\${name}`,
    typeof macro === 'string' ? macro : macro[0],
  ]);
  return {...standIns, ...ofSite, ...Object.fromEntries(own)};
}

/** All are starred, since the page numbers its equations itself. */
const environments: Record<string, string> = {
  align: 'align*',
  alignat: 'alignat*',
  displaymath: 'equation*',
  eqnarray: 'darray',
  equation: 'equation*',
  flalign: 'align*',
  gather: 'gather*',
  multline: 'gather*',
};

/** Whether there is a `&` or `\\` outside every group and environment. */
function hasRows(tex: string): boolean {
  let depth = 0;
  for (const [token] of tex.matchAll(/\\(?:begin|end)\b|\\[^]|[{}&]/g)) {
    if (token === '{' || token === '\\begin') depth++;
    else if (token === '}' || token === '\\end') depth--;
    else if (depth === 0 && (token === '&' || token === '\\\\')) return true;
  }
  return false;
}

export function forKatex(tex: string, display: boolean): string {
  const mapped = tex.replace(
    /\\(begin|end)\{([a-z]+)\*?\}/g,
    (written, edge: string, name: string) => {
      if (!Object.hasOwn(environments, name)) return written;
      return `\\${edge}{${environments[name]}}${name === 'eqnarray' && edge === 'begin' ? '{rcl}' : ''}`;
    },
  );
  // Sphinx aligns the rows of a displayed formula without being asked.
  return display && hasRows(mapped) ? `\\begin{aligned}${mapped}\n\\end{aligned}` : mapped;
}
