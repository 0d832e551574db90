/** KaTeX, given TeX as it is written for MathJax. */
import type {KatexOptions} from 'katex';
import {lazy} from '../../base/files/libraries.js';
import {replaceDefinitions, type Definition} from './definitions.js';
import {rewriteTex} from './scanner.js';
import {isSafeUrl} from './text.js';

const library = lazy<typeof import('katex').default>('katex');
/** Loading it teaches KaTeX `\ce` and `\pu`. */
const loadChemistry = lazy('katex/contrib/mhchem');

type Macros = NonNullable<KatexOptions['macros']>;

/** Commands that MathJax has and KaTeX lacks. */
const standIns: Macros = {
  '\\displaylines': '\\begin{gathered}#1\\end{gathered}',
  '\\eqalign': '\\begin{aligned}#1\\end{aligned}',
  '\\matrix': '\\begin{matrix}#1\\end{matrix}',
  '\\mbox': '\\text{#1}',
  '\\pmatrix': '\\begin{pmatrix}#1\\end{pmatrix}',
};

/** All are starred, since the page numbers its equations itself. */
const environments = new Map(
  Object.entries({
    align: 'align*',
    alignat: 'alignat*',
    displaymath: 'equation*',
    eqnarray: 'alignat*',
    equation: 'equation*',
    flalign: 'align*',
    gather: 'gather*',
    multline: 'gather*',
  }),
);

/** `eqnarray` becomes two pairs of columns, with the relation in the second and nothing in the third. */
function withKnownEnvironments(tex: string): string {
  const open: string[] = [];
  let column = 0;
  return rewriteTex(tex, (token, scanner) => {
    if (token === '\\begin' || token === '\\end') {
      const name = scanner.argument().replace(/\*$/, '');
      if (token === '\\begin') open.push(name);
      else open.pop();
      const known = environments.get(name);
      const opensEqnarray = token === '\\begin' && name === 'eqnarray';
      if (opensEqnarray) column = 0;
      return known && `${token}{${known}}${opensEqnarray ? '{2}' : ''}`;
    }
    // A backslash at the very end is a control space that lost its space to trimming.
    if (token === '\\') return '\\ ';
    if (open.at(-1) !== 'eqnarray') return undefined;
    if (token === '\\\\' || token === '\\cr') column = 0;
    return token === '&' && ++column === 2 ? '{}&&' : undefined;
  });
}

/** KaTeX with the macros of one page. */
export class Katex {
  private macros: Macros;

  /** `siteOptions` are those that the site gives to rehype-katex. */
  constructor(private readonly siteOptions: KatexOptions = {}) {
    this.macros = {...standIns, ...siteOptions.macros};
  }

  /** A definition that KaTeX cannot take makes it refuse the command from then on. */
  define(definitions: Definition[]): void {
    const commands = definitions.filter(({kind}) => kind === 'command');
    // One run for them all is much the faster, and a project may have hundreds.
    if (commands.length === 0 || this.takes(commands)) return;
    for (const one of commands) if (!this.takes([one])) refuse(one.name, this.macros);
  }

  /** `source` is what readers get when they copy the formula, as HTML. `own` is what `tex` defines. */
  set(tex: string, display: boolean, source: string, own: Definition[]): string {
    const known = withKnownEnvironments(replaceDefinitions(tex, ({katex}) => katex));
    const needsDisplay = /\\begin\{(?:(?:align|alignat|gather|equation)\*|split)\}/.test(known);
    // A formula that fails halfway must not leave half of its definitions behind.
    const macros = own.length > 0 ? {...this.macros} : this.macros;
    for (const {kind, name, katex} of own) if (kind === 'command' && !katex) refuse(name, macros);
    return render(known, {
      ...this.siteOptions,
      macros,
      displayMode: display || needsDisplay,
    }).replace(/(<annotation [^>]*>)[^<]*/, (_, opening: string) => opening + source);
  }

  private takes(commands: Definition[]): boolean {
    if (commands.some(({katex}) => !katex)) return false;
    const macros = {...this.macros};
    try {
      render(withKnownEnvironments(commands.map(({katex}) => katex).join('')), {macros});
    } catch {
      return false;
    }
    this.macros = macros;
    return true;
  }
}

function refuse(name: string, macros: Macros): void {
  macros[name] = () => {
    throw new Error(`KaTeX cannot use the definition of ${name}`);
  };
}

function render(tex: string, options: KatexOptions): string {
  loadChemistry();
  // KaTeX has no option against logging each character that its fonts lack, though browsers show them.
  const {warn} = console;
  console.warn = () => {};
  try {
    return library().renderToString(tex, {
      maxSize: 100,
      maxExpand: 10_000,
      trust: (wish) => wish.command === '\\href' && isSafeUrl(wish.url),
      ...options,
      throwOnError: true,
      globalGroup: true,
      strict: 'ignore',
    });
  } finally {
    console.warn = warn;
  }
}

const entities: Record<string, string> = {amp: '&', lt: '<', gt: '>', quot: '"', '#x27': "'"};

/** The characters that some TeX shows in text mode, as `\tag{$\star$}` shows a star. */
export function wordsOf(tex: string): string {
  if (!/[\\${}~]/.test(tex)) return tex.trim();
  try {
    return render(`\\text{${tex}}`, {output: 'mathml'})
      .replace(/<annotation[^]*|<[^>]*>/g, '')
      .replace(/&(#?\w+);/g, (written, name: string) => entities[name] ?? written);
  } catch {
    return tex;
  }
}
