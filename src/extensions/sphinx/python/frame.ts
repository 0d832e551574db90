/** The variables that a statement can see, and the ways in which they change. */
import type {Origin} from '../../../base/tree/nodes.js';
import {
  isUnknown,
  Unknown,
  type Budget,
  type Dict,
  type FilePath,
  type Result,
  type Value,
} from './values.js';

/** What all the files of one reading share. */
export interface Session {
  /** The statement that is being read. */
  origin: Origin;
  /** How many `try` blocks, and how many calls, are open. */
  tries: number;
  calls: number;
  /** The value of a full name such as `os.path.join` or `package.__version__`. */
  imported(name: string): Value;
  pathAttribute(file: FilePath, name: string): Result;
  /** The variables of a module, if its source can be found. */
  module(name: string): Dict | undefined;
  /** Follows the statements of a text, as `exec` does. */
  execute(text: string, frame: Frame): void;
  /** Reports a statement that is not valid Python. */
  invalid(origin: Origin): void;
}

/** A module, a call of a function, or a comprehension. */
export interface Frame {
  session: Session;
  budget: Budget;
  file: string;
  /** The package that relative imports start from. It is absent in the settings file itself. */
  package?: string;
  variables: Dict;
  globals: Dict;
  /** The frame in which the function or comprehension was written. */
  outer?: Frame;
  /** The names that a `global` statement has listed. */
  globalNames?: Set<string>;
}

/** An exception that Python would certainly raise. It is thrown only inside a `try`. */
export class Raised extends Error {}

/** Raises an exception if there is a `try` to catch it. Otherwise the value is merely unknown. */
export function raise({tries}: Session): undefined {
  if (tries > 0) throw new Raised();
  return undefined;
}

export const unknownIn = ({session}: Frame): Unknown => new Unknown(session.origin);

export const innerFrame = (outer: Frame): Frame => ({
  ...outer,
  outer,
  variables: new Map(),
  globalNames: undefined,
});

export function variable(name: string, frame: Frame): Result {
  for (let at: Frame | undefined = frame; at; at = at.outer) {
    if (at.variables.has(name)) return at.variables.get(name);
  }
  return undefined;
}

export function bind(name: string, value: Value, frame: Frame): void {
  (frame.globalNames?.has(name) ? frame.globals : frame.variables).set(name, value);
}

/** Notes that a list or dict may have more in it than is known. */
export function doubtItems(value: Result, unknown: Unknown): void {
  if (Array.isArray(value)) value.push(unknown);
  else if (value instanceof Map) value.set(unknown, unknown);
}

/** Notes that code which cannot be followed may assign to a variable. What is known of it stays. */
export function doubt(name: string, frame: Frame): void {
  const value = variable(name, frame);
  const {origin} = frame.session;
  if (isUnknown(value)) return;
  if (Array.isArray(value)) bind(name, [...value, unknownIn(frame)], frame);
  else if (value instanceof Map)
    bind(name, new Map([...value, [new Unknown(origin), null]]), frame);
  else bind(name, new Unknown(origin, {guess: value}), frame);
}
