/** Authors and other contributors, whom a page may name by their ids. */
import {asRecord, asString} from '../../base/settings/data.js';

/** The name of an author, who may be a string, or a record whose `name` is a string or has its parts. */
export function nameOf(author: unknown): string {
  const name = asRecord(author).name ?? author;
  const {literal, given, non_dropping_particle, family, suffix} = asRecord(name);
  const parts = [given, non_dropping_particle, family, suffix].flatMap(
    (part) => asString(part) ?? [],
  );
  return asString(name) ?? asString(literal) ?? parts.join(' ');
}

/** The names of those people who have an id. Each of `lists` is one person or several. */
export const namesById = (lists: unknown[]): Record<string, string> =>
  Object.fromEntries(
    lists.flat().flatMap((person) => {
      const id = asString(asRecord(person).id);
      return id && nameOf(person) ? [[id, nameOf(person)]] : [];
    }),
  );
