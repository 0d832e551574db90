/** What an expression gives, as far as that can be known without running it. */

export type Value =
  | Objects[keyof Objects]
  | Constant
  | Text
  | Collection
  | Dict
  | Instance
  | EnumMember
  | Subscripted
  | Union
  | Forward
  | NamedType
  | Unknown;

/** `types.ts` adds modules, classes and functions, which hold values in their turn. */
export interface Objects {
  external: External;
}

/** Something from a module that is not read, such as `builtins.int` or `typing.Any`. */
export interface External {
  readonly kind: 'external';
  readonly name: string;
}

/** `None`, a truth value, an `int` (as a bigint) or a `float`. */
export interface Constant {
  kind: 'constant';
  value: null | boolean | bigint | number;
}

export interface Text {
  kind: 'str' | 'bytes';
  value: string;
  /** The line of the file for each of its lines, when it is a literal. */
  place?: {file: string; lines: number[]};
}

export interface Collection {
  kind: 'list' | 'tuple' | 'set' | 'frozenset';
  items: Value[];
}

export interface Dict {
  kind: 'dict';
  entries: [key: Value, value: Value][];
}

export interface Arguments {
  positional: Value[];
  named: Map<string, Value>;
}

/** The result of calling a class, or anything from a module that is not read. */
export interface Instance extends Arguments {
  kind: 'instance';
  of: Objects['class'] | External;
  written: string;
}

export interface EnumMember {
  kind: 'enum-member';
  of: Objects['class'];
  name: string;
  value: Value;
}

/** A generic type with its arguments, such as `list[int]`. */
export interface Subscripted {
  kind: 'subscripted';
  origin: Value;
  items: Value[];
}

export interface Union {
  kind: 'union';
  items: Value[];
  /** Whether `typing` made it, rather than `|` between plain classes. */
  isTyping: boolean;
}

/** A type that is known only by the text that names it. */
export interface Forward {
  kind: 'forward';
  text: string;
  /** Set when the text is to be shown as it is, rather than looked up. */
  isFinal?: boolean;
}

/** A `TypeVar` or its kin, a `NewType`, or the alias that a `type` statement makes. */
export interface NamedType {
  kind: 'named-type';
  form: 'TypeVar' | 'ParamSpec' | 'TypeVarTuple' | 'NewType' | 'alias';
  name: string;
  moduleName: string;
  /** The constraints of a `TypeVar`, or the one type that a `NewType` or an alias stands for. */
  readonly items: Value[];
  named: Map<string, Value>;
}

/** What only running the code would tell. */
export interface Unknown {
  kind: 'unknown';
  written: string;
  /** Set when a name is not defined at all, so that Python would raise an error. */
  missing?: string;
}

export const none: Constant = {kind: 'constant', value: null};
export const constant = (value: Constant['value']): Constant => ({kind: 'constant', value});
export const str = (value: string): Text => ({kind: 'str', value});
export const external = (name: string): External => ({kind: 'external', name});
export const unknown = (written: string): Unknown => ({kind: 'unknown', written});

export const isNone = (value: Value | undefined): boolean =>
  value?.kind === 'constant' && value.value === null;

export const isExternal = (value: Value | undefined, ...names: string[]): boolean =>
  value?.kind === 'external' && names.includes(value.name);

export const isCollection = (value: Value | undefined): value is Collection =>
  ['list', 'tuple', 'set', 'frozenset'].includes(value?.kind ?? '');

export const stringOf = (value: Value | undefined): string | undefined =>
  value?.kind === 'str' ? value.value : undefined;

/** What a loop over the value goes through. */
export function itemsOf(value: Value | undefined): Value[] | undefined {
  if (value?.kind === 'dict') return value.entries.map(([key]) => key);
  if (value?.kind === 'str') return [...value.value].map(str);
  return isCollection(value) ? value.items : undefined;
}

/** Nothing when it cannot be known. */
export function truthOf(value: Value | undefined): boolean | undefined {
  switch (value?.kind) {
    case 'constant':
    case 'str':
    case 'bytes':
      return Boolean(value.value);
    case 'module':
    case 'class':
    case 'function':
      return true;
    default: {
      const items = itemsOf(value);
      if (items?.length && items.every(({kind}) => kind === 'unknown')) return undefined;
      return items && items.length > 0;
    }
  }
}

/** The name under which Python knows a class, a function or something from a module that is not read. */
export function qualifiedName(value: Value | undefined): string | undefined {
  if (value?.kind === 'class' || value?.kind === 'function') {
    return `${value.moduleName}.${value.qualname}`;
  }
  return value?.kind === 'external' ? value.name : undefined;
}

export const isMissing = (value: Value | undefined): boolean =>
  value === undefined || (value.kind === 'unknown' && value.missing !== undefined);
