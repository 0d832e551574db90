/** Jinja expressions. They reach only the values that they are given, and can run no code. */
import {expression} from './expression.js';
import {Tokens} from './tokens.js';
import {bounded, itemOf, numberOf, show, type Named} from './values.js';

export {Undefined} from './values.js';

function range(...given: unknown[]): number[] {
  const [start = 0, stop = 0, step = 1] = (given.length === 1 ? [0, ...given] : given).map(
    numberOf,
  );
  return Array.from(
    {length: bounded(Math.ceil((stop - start) / step))},
    (_, at) => start + at * step,
  );
}

export const globals = {range, dict: (named: Named = {}): Named => named};

/** Throws when the expression is not valid or reads a name that is not defined. */
export function evaluate(source: string, variables: Named, {needsName = false} = {}): string {
  if (Object.hasOwn(variables, source)) return show(variables[source]);
  const tokens = new Tokens(source);
  const valueOf = expression(tokens);
  if (tokens.peek()) tokens.fail();
  let readsName = false;
  const value = valueOf((name) => {
    readsName ||= !Object.hasOwn(globals, name);
    return itemOf(Object.hasOwn(variables, name) ? variables : globals, name);
  });
  if (needsName && !readsName) throw new Error('it names no substitution');
  return show(value);
}
