/** The order in which Python looks through a class and its ancestors. */
import type {PyClass} from '../types.js';
import type {External, Value} from '../values.js';

type Ancestor = PyClass | External;

/** `Base[T]` is `Base`. A base that cannot be worked out has no place in the order. */
export function classBehind(base: Value): Ancestor | undefined {
  if (base.kind === 'subscripted') return classBehind(base.origin);
  if (base.kind === 'external') return base.name === 'builtins.object' ? undefined : base;
  return base.kind === 'class' ? base : undefined;
}

const isSame = (a: Ancestor, b: Ancestor): boolean =>
  a === b || (a.kind === 'external' && b.kind === 'external' && a.name === b.name);

/** The C3 merge. Where Python would refuse the bases, they are taken from left to right. */
export function linearize(cls: PyClass, bases: Ancestor[]): Ancestor[] {
  const order: Ancestor[] = [cls];
  let lists = [...bases.map((base) => (base.kind === 'class' ? base.mro : [base])), bases];
  for (;;) {
    lists = lists
      .map((list) => list.filter((one) => !isSame(one, order.at(-1)!)))
      .filter((list) => list.length > 0);
    if (lists.length < 2) return [...order, ...(lists[0] ?? [])];
    const heads = lists.map((list) => list[0]!);
    const isFree = (head: Ancestor): boolean =>
      lists.every((list) => list.findIndex((one) => isSame(one, head)) <= 0);
    order.push(heads.find(isFree) ?? heads[0]!);
  }
}
