/** The things that a module can declare. */
import type {Line, Member, PyModule, Value} from '../python-packages/index.js';

export type DeclarationKind =
  | 'package'
  | 'module'
  | 'class'
  | 'exception'
  | 'function'
  | 'method'
  | 'property'
  | 'attribute'
  | 'data';

export interface DeclaredParameter {
  /** With its stars. It is `/` or `*` alone for the marks between parameters. */
  name: string;
  annotation?: string;
  default?: string;
}

export interface DeclaredSignature {
  parameters: DeclaredParameter[];
  returns?: string;
}

export interface Declaration {
  kind: DeclarationKind;
  name: string;
  fullName: string;
  /** The module that it is listed in, and the names that lead from there to it. */
  module: PyModule;
  path: string[];
  member?: Member;
  docstring: Line[];
  inheritsDocstring?: boolean;
  isImported?: boolean;
  isInherited?: boolean;
  /** A method's is without `self`. */
  signature?: DeclaredSignature;
  overloads: DeclaredSignature[];
  /** The options of its directive that have no value, such as `async`. */
  marks: string[];
  bases: string[];
  annotation?: string;
  /** What is assigned to a variable. */
  value?: Value;
  children(): Declaration[];
}

export const isModule = ({kind}: Declaration): boolean => kind === 'module' || kind === 'package';
export const isClass = ({kind}: Declaration): boolean => kind === 'class' || kind === 'exception';
