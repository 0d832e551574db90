/** A signature as a table shows it: `(path, mode[, size, ...])`. */
import {splitOutside} from '../../base/tree/text.js';

/** As many names as fit in `room` characters, and then "...". */
function fitted(names: string[], room: number): string {
  const all = names.join(', ');
  if (all.length < room) return all;
  const kept: string[] = [];
  for (const name of names) {
    if ([...kept, name, '...'].join(', ').length >= room) break;
    kept.push(name);
  }
  return [...kept, '...'].join(', ');
}

/** `parameters` has its brackets. Types and defaults are left out, and so is what follows the last default. */
export function shortSignature(parameters: string, room: number): string {
  const all = splitOutside(/\((.*)\)/s.exec(parameters)?.[1] ?? '', ',')
    .filter((one) => one.trim())
    .map((one) => ({
      name: one.split(/[:=]/)[0]!.trim(),
      isOptional: splitOutside(one, '=').length > 1,
    }));
  const firstOptional = all.findIndex(({isOptional}) => isOptional);
  const required = firstOptional < 0 ? all : all.slice(0, firstOptional);
  const optional = all.filter(({isOptional}) => isOptional).map(({name}) => name);
  const start = fitted(
    required.map(({name}) => name),
    room - 2,
  );
  if (optional.length === 0) return `(${start})`;
  if (!start) return `([${fitted(optional, room - 4)}])`;
  const left = room - start.length - 6;
  return left > 3 ? `(${start}[, ${fitted(optional, left)}])` : `(${start})`;
}
