/** Docusaurus hands over every page again at each edit. Seeing that nothing has changed must be cheap. */
export class Memo<Value> {
  private readonly last = new Map<string, {facts: unknown[]; value: Value}>();

  /** Calls `make` only when one of the facts has changed since the last call with this key. */
  get(key: string, facts: unknown[], make: () => Value): Value {
    const known = this.last.get(key);
    if (known?.facts.length === facts.length && facts.every((fact, at) => fact === known.facts[at]))
      return known.value;
    const value = make();
    this.last.set(key, {facts, value});
    return value;
  }
}
