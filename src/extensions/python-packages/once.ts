/** Works a value out at its first use. A use from inside that work gets `meanwhile`, so cycles end. */
export function once<Result>(work: () => Result, meanwhile?: () => Result): () => Result {
  let state: 'waiting' | 'working' | 'done' = 'waiting';
  let result: Result;
  return () => {
    if (state === 'done') return result;
    if (state === 'working' && meanwhile) return meanwhile();
    state = 'working';
    try {
      result = work();
      state = 'done';
    } finally {
      if (state === 'working') state = 'waiting';
    }
    return result;
  };
}

type Results<Workers> = {
  readonly [Name in keyof Workers]: Workers[Name] extends () => infer Result ? Result : never;
};

/** Gives `object` properties that are each worked out at their first use. */
export function withLazy<const Base extends object, Workers extends Record<string, () => unknown>>(
  object: Base,
  workers: Workers,
): Base & Results<Workers> {
  for (const name in workers) {
    Object.defineProperty(object, name, {get: once(workers[name]!), enumerable: true});
  }
  return object as Base & Results<Workers>;
}

/** A variant of `object` that differs in `changes`, and leaves its lazy properties lazy. */
export const variantOf = <Base extends object>(object: Base, changes: Partial<Base>): Base =>
  Object.create(object, Object.getOwnPropertyDescriptors(changes)) as Base;
