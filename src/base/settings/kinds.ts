/** The kinds of value that a setting can have. Each gives a type, a check, and words for both. */
import {isRecord} from './data.js';
export interface Kind<T> {
  expected: string;
  accepts(value: unknown): value is T;
}

export type ValueOf<K> = K extends Kind<infer T> ? T : never;

export function kind<T>(expected: string, accepts: (value: unknown) => boolean): Kind<T> {
  return {expected, accepts: accepts as Kind<T>['accepts']};
}

export const anything = kind<unknown>('any value', () => true);
export const nothing = kind<null>('null', (value) => value === null);
export const flag = kind<boolean>('true or false', (value) => typeof value === 'boolean');
export const string = kind<string>('a string', (value) => typeof value === 'string');
export const count = kind<number>('a number, 0 or more', (v) => typeof v === 'number' && v >= 0);

export function oneOf<const T extends string>(...choices: T[]): Kind<T> {
  const expected = `one of ${choices.map((choice) => `"${choice}"`).join(', ')}`;
  return kind(expected, (value) => choices.includes(value as T));
}

export function listOf<T>(item: Kind<T>): Kind<T[]> {
  return kind(
    `a list, each item ${item.expected}`,
    (value) => Array.isArray(value) && value.every((one) => item.accepts(one)),
  );
}

export const strings = listOf(string);

export function mapOf<T>(item: Kind<T>): Kind<Record<string, T>> {
  return kind(
    `an object, each value ${item.expected}`,
    (value) => isRecord(value) && Object.values(value).every((one) => item.accepts(one)),
  );
}

export function pairOf<A, B>(first: Kind<A>, second: Kind<B>, expected: string): Kind<[A, B]> {
  return kind(
    expected,
    (v) => Array.isArray(v) && v.length === 2 && first.accepts(v[0]) && second.accepts(v[1]),
  );
}

export function either<A, B>(first: Kind<A>, second: Kind<B>): Kind<A | B> {
  return kind(
    `${first.expected} or ${second.expected}`,
    (value) => first.accepts(value) || second.accepts(value),
  );
}

export const optionalString = either(string, nothing);

/** An object whose keys are all optional. */
export function shape<S extends Record<string, Kind<unknown>>>(
  fields: S,
): Kind<{[K in keyof S]?: ValueOf<S[K]>}> {
  return kind(
    `{${Object.keys(fields).join(', ')}}`,
    (value) =>
      isRecord(value) &&
      Object.entries(value).every(
        ([key, v]) => Object.hasOwn(fields, key) && fields[key]!.accepts(v),
      ),
  );
}
