/** What a template can see while it is rendered. */
import {Missing, type Named} from '../jinja/values.js';

/** A piece of a template, ready to run. */
export type Step = (scope: Scope) => string;

/** One rendering of a template, with those that it extends. */
export interface Rendering {
  /** For each block, its versions from the most derived template on. */
  blocks: Map<string, Step[]>;
  /** The template that `{% extends %}` has named. */
  parent?: string;
  /** Renders another template in `scope`. It gives nothing when there is none of that name. */
  include(name: string, scope: Scope): string | undefined;
}

export class Scope {
  readonly variables: Map<string, unknown>;

  constructor(
    variables: Named,
    readonly rendering: Rendering,
    private readonly outer?: Scope,
  ) {
    this.variables = new Map(Object.entries(variables));
  }

  readonly read = (name: string): unknown =>
    this.variables.has(name) ? this.variables.get(name) : (this.outer?.read ?? missing)(name);

  inner(variables: Named = {}, rendering = this.rendering): Scope {
    return new Scope(variables, rendering, this);
  }
}

const missing = (name: string): Missing => new Missing(name);
