/** Jinja templates. They reach only the values that they are given, and can run no code. */
import {expression} from '../jinja/expression.js';
import {globals} from '../jinja/index.js';
import {Tokens, type Dialect} from '../jinja/tokens.js';
import {bounded, lookUp, show, type Callable, type Named} from '../jinja/values.js';
import type {Origin, Source} from '../tree/nodes.js';
import {messageOf} from '../warnings/types.js';
import {changingMethodOf} from './changing-methods.js';
import type {Parser} from './parser.js';
import {piecesOf, TemplateError, type Piece} from './pieces.js';
import {Scope, type Rendering, type Step} from './scope.js';
import {statements} from './statements.js';

export {TemplateError};

export interface TemplateOptions {
  /** The text of a template, or nothing when there is none of that name. */
  load(name: string): Source | undefined;
  /** Added to Jinja's own, whose place they may take. */
  filters?: Record<string, Callable>;
  trimsBlocks?: boolean;
}

interface Template {
  origin: Origin;
  run: Step;
  blocks: Map<string, Step>;
}

/** A template that loops for ever or includes itself is stopped at these. */
const mostSteps = 2_000_000;
const mostDepth = 200;

const usualValues = {
  ...globals,
  namespace: (named: Named = {}) => named,
  _: (text: string) => text,
};

/** Gives any fault in `work` the place of `piece`, unless a piece inside it has claimed the fault. */
function at<Result>(piece: Origin, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    if (error instanceof TemplateError) throw error;
    throw new TemplateError(messageOf(error), {file: piece.file, line: piece.line});
  }
}

export class Templates {
  private readonly compiled = new Map<string, Template | undefined>();
  private readonly dialect: Dialect;
  private steps = 0;
  private depth = 0;

  constructor(private readonly options: TemplateOptions) {
    this.dialect = {filters: options.filters, methodOf: changingMethodOf, isLenient: true};
  }

  /** Gives nothing when there is no such template, and throws a `TemplateError` at a fault in it. */
  render(name: string, variables: Named): string | undefined {
    if (this.depth === 0) this.steps = 0;
    const scope = new Scope(usualValues, this.rendering());
    return this.run(name, scope.inner(variables));
  }

  private rendering(): Rendering {
    return {blocks: new Map(), include: (name, scope) => this.run(name, scope)};
  }

  /** What the template sets at its top level is left in `given`, where an import finds it. */
  private run(name: string, given: Scope): string | undefined {
    let template = this.template(name);
    if (!template) return undefined;
    const rendering = this.rendering();
    const scope = given.inner({}, rendering);
    const extended = new Set<Template>();
    for (;;) {
      extended.add(template);
      for (const [block, step] of template.blocks) {
        rendering.blocks.set(block, [...(rendering.blocks.get(block) ?? []), step]);
      }
      const text = template.run(scope);
      for (const [key, value] of scope.variables) given.variables.set(key, value);
      const {parent} = rendering;
      if (parent === undefined) return text;
      rendering.parent = undefined;
      const next = this.template(parent);
      if (!next || extended.has(next)) {
        const fault = next ? `"${parent}" extends itself` : `there is no template "${parent}"`;
        throw new TemplateError(fault, template.origin);
      }
      template = next;
    }
  }

  private template(name: string): Template | undefined {
    if (!this.compiled.has(name)) {
      const source = this.options.load(name);
      this.compiled.set(name, source && this.compile(source));
    }
    return this.compiled.get(name);
  }

  private compile(source: Source): Template {
    const pieces = piecesOf(source, this.options.trimsBlocks ?? false).reverse();
    const origin = {file: source.file, line: source.line};
    const parser: Parser = {
      blocks: new Map(),
      until: (...ends) => {
        const steps: Step[] = [];
        const body = this.sequence(steps);
        for (let piece = pieces.pop(); piece; piece = pieces.pop()) {
          const tokens = new Tokens(piece.kind === 'text' ? '' : piece.text, this.dialect);
          const end = piece.kind === 'statement' && tokens.take(...ends);
          if (end) return {body, end, tokens};
          steps.push(at(piece, () => this.step(piece, tokens, parser)));
        }
        if (ends.length > 0) throw new Error(`"{% ${ends.at(-1)} %}" is missing`);
        return {body, end: '', tokens: new Tokens('')};
      },
    };
    return {origin, run: parser.until().body, blocks: parser.blocks};
  }

  private sequence(steps: Step[]): Step {
    return (scope) => {
      if (++this.steps > mostSteps) throw new Error('it takes too many steps');
      if (this.depth >= mostDepth) throw new Error('it is nested too deeply');
      this.depth++;
      try {
        const text = steps.map((step) => step(scope)).join('');
        bounded(text.length);
        return text;
      } finally {
        this.depth--;
      }
    };
  }

  private step(piece: Piece, tokens: Tokens, parser: Parser): Step {
    if (piece.kind === 'text') return () => piece.text;
    let step: Step;
    if (piece.kind === 'expression') {
      const value = expression(tokens);
      step = (scope) => show(value(scope.read));
    } else {
      step = lookUp(statements, tokens.next(), 'statement')(tokens, parser);
    }
    if (tokens.peek()) tokens.fail();
    return (scope) => at(piece, () => step(scope));
  }
}
