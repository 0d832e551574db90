/** Jinja's built-in tests, as in `n is odd`. */
import {stringMethods} from './methods.js';
import {comparisons} from './operators.js';
import {isDict, isFloat, isNumber, numberOf, show, Undefined, type Callable} from './values.js';

const comparing = Object.entries({
  '==': 'eq equalto',
  '!=': 'ne',
  '<': 'lt lessthan',
  '<=': 'le',
  '>': 'gt greaterthan',
  '>=': 'ge',
  in: 'in',
}).flatMap(([operator, names]) =>
  [operator, ...names.split(' ')].map((name): [string, Callable] => [
    name,
    (value, [other]) => comparisons[operator]!(value, other),
  ]),
);

const hasItems = (value: unknown): boolean =>
  typeof value === 'string' || Array.isArray(value) || isDict(value);

export const tests: Record<string, Callable> = {
  ...Object.fromEntries(comparing),
  boolean: (value) => typeof value === 'boolean',
  callable: (value) => typeof value === 'function',
  defined: (value) => !(value instanceof Undefined),
  divisibleby: (value, [divisor]) => numberOf(value) % numberOf(divisor) === 0,
  even: (value) => numberOf(value) % 2 === 0,
  false: (value) => value === false,
  float: isFloat,
  integer: (value) => Number.isInteger(value),
  iterable: hasItems,
  lower: (value) => stringMethods.islower!(show(value), [], {}),
  mapping: isDict,
  none: (value) => value === null,
  number: isNumber,
  odd: (value) => Math.abs(numberOf(value) % 2) === 1,
  sameas: (value, [other]) => value === other,
  sequence: hasItems,
  string: (value) => typeof value === 'string',
  true: (value) => value === true,
  undefined: (value) => value instanceof Undefined,
  upper: (value) => stringMethods.isupper!(show(value), [], {}),
};
