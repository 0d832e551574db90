import {limits} from '../../base/settings/limits.js';

const keywords = new Set(['and', 'or', 'not']);

/** Works out an expression such as `html and not (draft or latex)`. Throws when it is not one. */
export function holds(expression: string, tags: ReadonlySet<string>): boolean {
  const tokens = expression.match(/[\p{L}\p{N}_-]+|\S/gu) ?? [];
  let at = 0;

  const fail = (): never => {
    throw new Error(`"${expression}" is not tags joined by "and", "or", "not" and brackets`);
  };
  const accept = (token: string): boolean => tokens[at] === token && ++at > 0;

  function operand(depth: number): boolean {
    if (depth > limits.nesting) fail();
    if (accept('not')) return !operand(depth + 1);
    if (accept('(')) {
      const value = either(depth + 1);
      return accept(')') ? value : fail();
    }
    const name = tokens[at++] ?? '';
    if (keywords.has(name) || !/^[\p{L}\p{N}_]/u.test(name)) fail();
    return /^[Tt]rue$/.test(name) || tags.has(name);
  }

  function both(depth: number): boolean {
    let value = operand(depth);
    while (accept('and')) value = operand(depth) && value;
    return value;
  }

  function either(depth: number): boolean {
    let value = both(depth);
    while (accept('or')) value = both(depth) || value;
    return value;
  }

  const value = either(0);
  return at === tokens.length ? value : fail();
}
