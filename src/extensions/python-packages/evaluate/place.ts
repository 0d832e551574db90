/** Where an expression stands, which decides what its names mean. */
import type {Origin} from '../../../base/tree/nodes.js';
import type {Binding, Block} from '../syntax/block.js';
import type {Node} from '../syntax/nodes.js';
import type {Member, PyClass} from '../types.js';
import type {External, Value} from '../values.js';

/** Bounds the work on one page, since a few lines of Python can ask for any amount. */
export interface Budget {
  depth: number;
  steps: number;
}

/** One module, as the code inside it sees the rest of the model. */
export interface Unit {
  name: string;
  file: string;
  /** Whether annotations are stored as strings, as after `from __future__ import annotations`. */
  postponesAnnotations: boolean;
  isStub: boolean;
  lineCount: number;
  typeAliases: Record<string, string>;
  readsTypeComments: boolean;
  budget: Budget;
  /** The full name of a module that is written with leading dots. */
  absoluteName(module: string): string;
  /** `module` may start with dots. */
  import(module: string, member?: string): Value;
  /** The member that `from module import name` takes. */
  importedMember(module: string, name: string): Member | undefined;
  /** What is known of a class of the standard library. */
  standInFor(base: External): PyClass | undefined;
  /** The names that `from module import *` binds. Nothing when the module is not read. */
  starNames(module: string): Set<string> | undefined;
  /** Importing a module of a package binds its name in the package, with no statement that says so. */
  submodule(name: string): Value | undefined;
  warn(message: string, origin: Origin, type?: 'limit'): void;
}

export interface Place {
  scope: Scope;
  /** Only the statements before this one have run. */
  order: number;
  /** Whether what is bound under `TYPE_CHECKING` counts too. */
  checking?: boolean;
  /** Whether `autodocTypeAliases` replaces names, as it does in annotations that are strings. */
  aliased?: boolean;
  /** The variables of comprehensions, and type parameters. */
  locals?: Map<string, Value>;
}

/** The statement that gave a name its value. */
export interface Bound {
  binding: Binding;
  value(): Value;
}

/** The variables of a module, a class's body or one call of a function. */
export interface Scope {
  readonly unit: Unit;
  readonly block: Block;
  readonly kind: 'module' | 'class' | 'call';
  /** What stands before the `__qualname__` of a definition in it, with its dot. */
  readonly prefix: string;
  readonly root: Scope;
  /** A name of this scope alone, by default as it is once the whole block has run. */
  find(name: string, order?: number, checking?: boolean): Bound | undefined;
  /** A name of this scope or of those around it. */
  lookUp(name: string, place: Place): Value | undefined;
  /** The names that it may bind, in the order of the source. */
  names(): string[];
  /** Whether a statement runs. Nothing when that cannot be known. */
  runs(binding: Binding, checking?: boolean): boolean | undefined;
  /** `value` with the `__doc__` and the like that this scope assigns to `name`. */
  patched(value: Value, name: string, order?: number): Value;
  /** The scope of a class or a call whose definition stands at `outer`. */
  enter(block: Block, details: Entered, outer: Place): Scope;
  lambda(node: Node & {type: 'lambda'}, place: Place): Value;
}

export interface Entered {
  kind: 'class' | 'call';
  prefix: string;
  parameters?: Map<string, Value>;
}

export const endOf = (scope: Scope): Place => ({scope, order: Infinity});
