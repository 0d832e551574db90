/** What a class is made from, be that a `class` statement or a call such as `namedtuple(…)`. */
import type {Docstring, Expression, Member, PyClass, Span} from '../types.js';
import type {External, Value} from '../values.js';

export interface ClassDecorator {
  written: string;
  /** Its full name, without its arguments. */
  name: string;
  callee: Value;
  named: Map<string, Value>;
}

export interface ClassSource {
  name: string;
  qualname: string;
  span: Span;
  typeParameters?: string;
  /** Set when every member is a field, with an annotation or without. */
  flavor?: PyClass['flavor'];
  standInFor(base: External): PyClass | undefined;
  moduleName(): string;
  docstring(): Docstring;
  bases(): Expression[];
  keywords(): Map<string, Value>;
  decorators(): ClassDecorator[];
  /** As the body leaves them, before a decorator or a metaclass has changed them. */
  members(owner: PyClass): Member[];
}
