/** Targets by kind and name. */
import {normalizeLabel} from '../tree/names.js';
import type {Page, Target} from './types.js';

export interface Found {
  page: Page;
  target: Target;
  /** The partial of `page` that has the target, if `page` itself does not. */
  owner?: Page;
}

/** Labels ignore case. Terms do too, but only when none matches exactly. */
const keyOf = (kind: string, name: string): string =>
  kind === 'std:label' || kind === 'std:term' ? normalizeLabel(name) : name.normalize();

export class TargetTable {
  private readonly kinds = new Map<string, Map<string, Found[]>>();

  /** Gives the target that already has this name, if the new one is a duplicate of it. */
  add(found: Found): Found | undefined {
    const {kind, name, weak} = found.target;
    if (!this.kinds.has(kind)) this.kinds.set(kind, new Map());
    const names = this.kinds.get(kind)!;
    const key = keyOf(kind, name);
    const others = names.get(key);
    if (!others) return void names.set(key, [found]);
    if (others[0]!.target.weak && !weak) return void others.unshift(found);
    others.push(found);
    if (weak) return undefined;
    return kind === 'std:term'
      ? others.find((one) => one !== found && one.target.name === name)
      : others[0];
  }

  /** Every target of this name, the one to use first. */
  all(kind: string, name: string): Found[] {
    return this.kinds.get(kind)?.get(keyOf(kind, name)) ?? [];
  }

  get(kind: string, name: string): Found | undefined {
    const all = this.all(kind, name);
    return (
      (kind === 'std:term' ? all.find(({target}) => target.name === name) : undefined) ?? all[0]
    );
  }

  /** Those of the kinds whose name ends with `.name`. */
  endingWith(kinds: string[], name: string): Found[] {
    return kinds.flatMap((kind) =>
      [...(this.kinds.get(kind) ?? [])].flatMap(([key, all]) =>
        key.endsWith(`.${name}`) ? all[0]! : [],
      ),
    );
  }

  kindNames(): string[] {
    return [...this.kinds.keys()];
  }

  names(kind: string): Iterable<string> {
    return this.kinds.get(kind)?.keys() ?? [];
  }

  *values(): Iterable<Found> {
    for (const [kind, names] of this.kinds) {
      for (const all of names.values()) yield* kind === 'std:term' ? all : all.slice(0, 1);
    }
  }
}
