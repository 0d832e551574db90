/** Targets by kind and name. No answer depends on the order in which pages were added. */
import {lastPartOf, normalizeLabel} from '../../base/tree/names.js';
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

/** Orders targets by path, so that which of two duplicates wins does not depend on the sidebar. */
const precedes = (a: Found, b: Found): boolean =>
  !a.target.weak === !b.target.weak ? a.page.file < b.page.file : !a.target.weak;

const byPlace = (a: Found, b: Found): number =>
  Number(precedes(b, a)) - Number(precedes(a, b)) ||
  (a.target.origin?.line ?? 0) - (b.target.origin?.line ?? 0);

export class TargetTable {
  private readonly kinds = new Map<string, Map<string, Found[]>>();
  /** Every dotted name that has been added, by its last part. */
  private readonly byEnding = new Map<string, Set<string>>();
  /** The lists that may have duplicates. */
  private readonly crowded = new Set<Found[]>();

  add(found: Found): void {
    const {kind, name, weak} = found.target;
    if (!this.kinds.has(kind)) this.kinds.set(kind, new Map());
    const names = this.kinds.get(kind)!;
    const key = keyOf(kind, name);
    const others = names.get(key);
    if (key.includes('.'))
      this.byEnding.set(
        lastPartOf(key),
        (this.byEnding.get(lastPartOf(key)) ?? new Set<string>()).add(key),
      );
    if (!others) return void names.set(key, [found]);
    others.splice(others.findLastIndex((other) => !precedes(found, other)) + 1, 0, found);
    if (!weak) this.crowded.add(others);
  }

  remove(found: Found): void {
    const {kind, name} = found.target;
    const all = this.all(kind, name);
    all.splice(all.indexOf(found), 1);
    if (all.length < 2) this.crowded.delete(all);
    if (all.length === 0) this.kinds.get(kind)!.delete(keyOf(kind, name));
  }

  /** Every target of this name. The first is the one to link to. */
  all(kind: string, name: string): Found[] {
    return this.kinds.get(kind)?.get(keyOf(kind, name)) ?? [];
  }

  get(kind: string, name: string): Found | undefined {
    const all = this.all(kind, name);
    return (
      (kind === 'std:term' ? all.find(({target}) => target.name === name) : undefined) ?? all[0]
    );
  }

  /** The targets of these kinds whose name ends with `.name`. An alias counts only when nothing else does. */
  endingWith(kinds: string[], name: string): Found[] {
    const keys = [...(this.byEnding.get(lastPartOf(name)) ?? [])]
      .filter((key) => key.endsWith(`.${name}`))
      .sort();
    const all = kinds.flatMap((kind) =>
      keys.flatMap((key) => this.all(kind, key)[0] ?? []).sort(byPlace),
    );
    const own = all.filter(({target}) => !target.alias);
    return own.length > 0 ? own : all;
  }

  /** The kinds that have targets, with those of the standard domain first, as myst-parser searches them. */
  kindNames(): string[] {
    const all = [...this.kinds.keys()].sort();
    return [...new Set([...all.filter((kind) => kind.startsWith('std:')), ...all])];
  }

  names(kind: string): Iterable<string> {
    return this.kinds.get(kind)?.keys() ?? [];
  }

  /** Gives each target that loses to another of the same name, together with the winner. */
  *duplicates(): Iterable<[duplicate: Found, first: Found]> {
    for (const all of this.crowded) {
      for (const found of all.filter(({target}) => !target.weak)) {
        const first = this.get(found.target.kind, found.target.name)!;
        if (first !== found) yield [found, first];
      }
    }
  }

  *values(): Iterable<Found> {
    for (const [kind, names] of this.kinds) {
      for (const all of names.values()) yield* kind === 'std:term' ? all : all.slice(0, 1);
    }
  }
}
