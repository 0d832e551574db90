/** Places in a schema: JSON pointers, and the paths with wildcards that options take. */
import {splitOutside} from '../../base/tree/text.js';

type Holder = Record<string, unknown>;

export interface Place {
  holder: Holder;
  key: string;
}

const holderOf = (value: unknown): Holder =>
  typeof value === 'object' && value !== null ? (value as Holder) : {};

/** Throws when the pointer leads nowhere. */
export function atPointer(whole: unknown, pointer: string): unknown {
  return pointer
    .split('/')
    .slice(1)
    .reduce((value, part) => {
      const key = part.replaceAll('~1', '/').replaceAll('~0', '~');
      if (!Object.hasOwn(holderOf(value), key)) throw new Error(`the schema has no "#${pointer}"`);
      return holderOf(value)[key];
    }, whole);
}

/** The value of an option such as `hide_key`: paths with commas between them, each as its parts. */
export function paths(value: string): string[][] {
  return splitOutside(value, ',').map((written) => {
    const path = written.trim().replace(/^"(.*)"$/, '$1');
    if (!path.startsWith('/') || /\/\*+\/\*/.test(path))
      throw new Error(`expected a path such as "/properties/*/default", not "${path}"`);
    return path.split('/').slice(1);
  });
}

/** `*` stands for any one key, and `**` for any number of them. */
export function placesAt(value: unknown, [part, ...rest]: string[]): Place[] {
  if (part === undefined) return [];
  const holder = holderOf(value);
  if (part === '**') {
    const deeper = Object.values(holder).flatMap((inner) => placesAt(inner, [part, ...rest]));
    return [...placesAt(value, rest), ...deeper];
  }
  return Object.keys(holder)
    .filter((key) => part === '*' || key === part)
    .flatMap((key) => (rest.length > 0 ? placesAt(holder[key], rest) : {holder, key}));
}
