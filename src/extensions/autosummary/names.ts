import type {Settings} from '../../base/declarations.js';

/** The full names that a listed name may stand for, the most likely first. */
export function fullNamesFor(name: string, module?: string, classes: string[] = []): string[] {
  const prefixes = [classes.length > 0 && [module, ...classes].filter(Boolean).join('.'), module];
  return [
    ...prefixes.flatMap((prefix) =>
      prefix && !name.startsWith(`${prefix}.`) ? `${prefix}.${name}` : [],
    ),
    name,
  ];
}

/** The name of an object's stub, without a suffix. */
export const stubNameOf = (fullName: string, {autosummaryFilenameMap: names}: Settings): string =>
  Object.hasOwn(names, fullName) ? names[fullName]! : fullName;
