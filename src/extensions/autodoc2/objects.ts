/** The packages in `autodoc2_packages`, and which of their members sphinx-autodoc2 shows. */
import path from 'node:path';
import {byName, lastPartOf} from '../../base/tree/names.js';
import {
  fromDocs,
  isModule,
  isPrivate,
  isSpecial,
  matcherOf,
  moduleNameOf,
  pythonFilesIn,
  type Declaration,
  type Declarations,
} from '../python-declarations/index.js';
import type {ModelContext, SourceFiles} from '../python-packages/index.js';
import type {Settings} from '../../base/declarations.js';

export interface Package {
  /** Its folder, or the file of a single module. */
  path: string;
  name: string;
  /** The folder from which it is imported. */
  root: string;
  hasPages: boolean;
  isExcluded(file: string, isFolder: boolean): boolean;
}

export function packagesOf(context: ModelContext): Package[] {
  return context.settings.autodoc2Packages.map((written) => {
    const given = typeof written === 'string' ? {path: written} : written;
    const place = fromDocs(given.path ?? '', context);
    const name = given.module ?? path.basename(place).replace(/\.pyi?$/, '');
    const [isFolderOut, isFileOut] = [
      matcherOf(given.exclude_dirs ?? []),
      matcherOf(given.exclude_files ?? []),
    ];
    return {
      path: place,
      name,
      root: path.resolve(place, ...name.split('.').map(() => '..')),
      hasPages: given.auto_mode ?? true,
      isExcluded: (file, isFolder) => (isFolder ? isFolderOut : isFileOut)(path.basename(file)),
    };
  });
}

export const moduleNamesIn = (one: Package, files: SourceFiles): string[] =>
  files.isFile(one.path)
    ? [one.name]
    : pythonFilesIn(one.path, files, one.isExcluded).map((file) => moduleNameOf(file, one.root));

export const matches = (pattern: string, name: string): boolean =>
  new RegExp(`^(?:${pattern})$`).test(name);

export const matchesAny = (patterns: string[], name: string): boolean =>
  patterns.some((pattern) => matches(pattern, name));

export function isHidden(object: Declaration, settings: Settings): boolean {
  const name = lastPartOf(object.name);
  const is = {
    undoc: object.docstring.length === 0,
    inherited: object.isInherited,
    dunder: isSpecial(name),
    private: isPrivate(name),
  };
  return (
    settings.autodoc2HiddenObjects.some((kind) => is[kind]) ||
    matchesAny(settings.autodoc2HiddenRegexes, object.fullName) ||
    (isModule(object) && matchesAny(settings.autodoc2SkipModuleRegexes, object.fullName))
  );
}

/** What a class or module declares itself or, if the settings say so, what its `__all__` names. */
export function membersOf(
  object: Declaration,
  declarations: Declarations,
  settings: Settings,
): Declaration[] {
  const followsAll =
    isModule(object) && matchesAny(settings.autodoc2ModuleAllRegexes, object.fullName);
  const members = followsAll
    ? (object.module.all ?? []).flatMap(
        (name) => declarations.original(`${object.fullName}.${name}`) ?? [],
      )
    : object
        .children()
        .filter(
          ({isImported, member, docstring}) =>
            !isImported && (member?.how !== 'instance' || docstring.length > 0),
        );
  const shown = members.filter((one) => !isHidden(one, settings));
  return settings.autodoc2SortNames ? shown.sort(byName) : shown;
}

/** A renderer or parser is named by a word, or by the path of its Python class. */
export const markupOf = (name: string): 'myst' | 'rst' =>
  /myst|^md$|markdown/i.test(name) ? 'myst' : 'rst';

/** The parser that the settings name for an object's docstring, if any. */
export const parserOf = ({fullName}: Declaration, settings: Settings): string | undefined =>
  settings.autodoc2DocstringParserRegexes.find(([pattern]) => matches(pattern, fullName))?.[1];
