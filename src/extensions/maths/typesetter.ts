/** Sets the formulas of one page, in order, with KaTeX where it serves and MathJax for the rest. */
import type {KatexOptions} from 'katex';
import type {Settings} from '../../base/declarations.js';
import type {MystMath} from '../../base/tree/nodes.js';
import {messageOf} from '../../base/warnings/types.js';
import {definitionsIn, type Definition} from './definitions.js';
import {Katex} from './katex.js';
import {createMathjax, hasMathjax, type Mathjax} from './mathjax.js';
import {definitionsOf} from './macros.js';

export interface Outcome {
  html?: string;
  /** Why there is no `html`. */
  error?: string;
  /** Whether the formula was one for MathJax, be that installed or not. */
  wantsMathjax?: boolean;
}

/** For each of MathJax's packages, the commands that KaTeX has with another meaning. */
const changedBy = new Map([
  ['physics', /\\(?:div|Re|Im|bra|ket|braket)(?![a-zA-Z])/],
  ['colorv2', /\\color(?![a-zA-Z])/],
]);

/** KaTeX hands a colour's name to the browser, which lacks many of LaTeX's, such as `BrickRed`. */
const latexColour = /\\(?:text|f)?color(?:box)?\s*\{[A-Z]/;

const escapeHtml = (text: string): string =>
  text.replace(/[&<>"]/g, (mark) => `&#${mark.charCodeAt(0)};`);

function attempt(set: () => string): Outcome {
  try {
    return {html: set()};
  } catch (error) {
    const message = messageOf(error).replace(/^KaTeX parse error: /, '');
    return {error: message.replaceAll('\u0332', '').replace(/\s+/g, ' ')};
  }
}

export class Typesetter {
  /** What the page's formulas have defined so far. As in MathJax, it holds for the rest of the page. */
  readonly defined: Definition[] = [];
  private readonly fromSettings: Definition[];
  private readonly katex: Katex;
  private mathjax?: Mathjax;

  constructor(settings: Settings, siteOptions?: KatexOptions) {
    this.fromSettings = definitionsOf(settings);
    this.katex = new Katex(siteOptions);
    this.katex.define(this.fromSettings);
  }

  define(definitions: Definition[]): void {
    if (definitions.length === 0) return;
    this.katex.define(definitions);
    for (const one of definitions) this.defined.push(one);
    // MathJax takes its packages when it starts, so it starts again when it is next needed.
    this.mathjax = undefined;
  }

  /** Sets `tex`, which stands for the formula `written`. */
  set(tex: string, written: Pick<MystMath, 'value' | 'display'>, mayUseMathjax = true): Outcome {
    const own = definitionsIn(tex);
    const source = escapeHtml(written.value);
    const katex = (): string => this.katex.set(tex, written.display, source, own);
    const mathjax = (): string => this.mathjaxWith(own).set(tex, written.display, source);

    const differs = mayUseMathjax && this.differsInKatex(tex, own);
    const [first, second] = differs && hasMathjax() ? [mathjax, katex] : [katex, mathjax];
    let outcome = attempt(first);
    const wantsMathjax = differs || (mayUseMathjax && outcome.error !== undefined);
    if (wantsMathjax && outcome.error !== undefined && hasMathjax()) outcome = attempt(second);
    this.define(own);
    return {...outcome, wantsMathjax};
  }

  /** Whether KaTeX might take the formula and show something else than MathJax does. */
  private differsInKatex(tex: string, own: Definition[]): boolean {
    const all = [...this.fromSettings, ...this.defined, ...own];
    const isChanged = (text: string): boolean =>
      latexColour.test(text) ||
      all.some(({kind, name}) =>
        kind === 'package'
          ? changedBy.get(name)?.test(text)
          : kind === 'other' && text.includes(`{${name}}`),
      );
    const commands = new Set(tex.match(/\\[a-zA-Z]+/g));
    return isChanged(tex) || all.some(({name, katex}) => commands.has(name) && isChanged(katex));
  }

  private mathjaxWith(own: Definition[]): Mathjax {
    if (this.mathjax && own.length === 0) return this.mathjax;
    const earlier = [...this.fromSettings, ...this.defined];
    const packages = [...earlier, ...own].filter(({kind}) => kind === 'package');
    this.mathjax = createMathjax(packages.map(({name}) => name));
    this.mathjax.define(earlier);
    return this.mathjax;
  }
}
