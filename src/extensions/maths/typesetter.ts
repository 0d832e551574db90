/** Sets the formulas of one page, in order, with KaTeX where it serves and MathJax for the rest. */
import type {KatexOptions} from 'katex';
import type {Settings} from '../../base/declarations.js';
import type {MystMath} from '../../base/tree/nodes.js';
import {messageOf} from '../../base/warnings/types.js';
import {definitionsIn, type Definition} from './definitions.js';
import {Katex} from './katex.js';
import {createMathjax, hasMathjax, packagesOnRequest, type Mathjax} from './mathjax.js';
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
  /** The latest definition of each name. */
  private readonly commands = new Map<string, Definition>();
  private readonly packages = new Set<string>();
  /** The environments and colours that only MathJax has been told of. */
  private readonly others = new Set<string>();
  /** `knows` is how many of `defined` it has been given. */
  private mathjax?: {engine: Mathjax; knows: number};

  constructor(settings: Settings, siteOptions?: KatexOptions) {
    this.fromSettings = definitionsOf(settings);
    this.katex = new Katex(siteOptions);
    this.katex.define(this.fromSettings);
    this.note(this.fromSettings);
  }

  define(definitions: Definition[]): void {
    this.note(definitions);
    this.katex.define(definitions);
    for (const one of definitions) this.defined.push(one);
  }

  /** Sets `tex`, which stands for the formula `written`. */
  set(tex: string, written: Pick<MystMath, 'value' | 'display'>, mayUseMathjax = true): Outcome {
    const own = definitionsIn(tex);
    this.note(own);
    const source = escapeHtml(written.value);
    const katex = (): string => this.katex.set(tex, written.display, source, own);
    const mathjax = (): string => {
      const html = this.currentMathjax().set(tex, written.display, source);
      this.mathjax!.knows += own.length;
      return html;
    };

    const differs = mayUseMathjax && this.differsInKatex(tex);
    const [first, second] = differs && hasMathjax() ? [mathjax, katex] : [katex, mathjax];
    let outcome = attempt(first);
    const wantsMathjax = differs || (mayUseMathjax && outcome.error !== undefined);
    if (wantsMathjax && outcome.error !== undefined && hasMathjax()) outcome = attempt(second);
    this.define(own);
    return {...outcome, wantsMathjax};
  }

  private note(definitions: Definition[]): void {
    for (const one of definitions) {
      const {kind, name} = one;
      if (kind === 'command') this.commands.set(name, one);
      else if (kind === 'other') this.others.add(name);
      else if (packagesOnRequest.includes(name) && !this.packages.has(name)) {
        this.packages.add(name);
        // MathJax takes its packages when it starts, so it has to start again.
        this.mathjax = undefined;
      }
    }
  }

  /** Whether KaTeX might take the formula and show something else than MathJax does. */
  private differsInKatex(tex: string): boolean {
    const used = new Set(tex.match(/\\[a-zA-Z]+/g));
    const text = [tex, ...[...used].map((name) => this.commands.get(name)?.katex)].join(' ');
    return (
      latexColour.test(text) ||
      [...this.packages].some((name) => changedBy.get(name)?.test(text)) ||
      [...text.matchAll(/\{([^{}]+)\}/g)].some(([, name]) => this.others.has(name!))
    );
  }

  private currentMathjax(): Mathjax {
    if (!this.mathjax) {
      this.mathjax = {engine: createMathjax([...this.packages]), knows: 0};
      this.mathjax.engine.define(this.fromSettings);
    }
    const {engine, knows} = this.mathjax;
    engine.define(this.defined.slice(knows));
    this.mathjax.knows = this.defined.length;
    return engine;
  }
}
