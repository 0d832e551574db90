/** What we know of Python's standard library and of a few common packages, by full name. */
import {toml, yaml} from '../../../../base/files/libraries.js';
import {dedent} from '../../../../base/tree/text.js';
import type {Disk} from '../disk.js';
import type {Session} from '../frame.js';
import {fromPlain} from '../plain.js';
import {Callable, Instance, isOverLimit, type Value} from '../values.js';
import {dateNames} from './dates.js';
import {environmentNames} from './environment.js';
import {fileNames} from './files.js';
import {pathNames} from './paths.js';
import {patternNames} from './patterns.js';
import {versionNames} from './versions.js';

/** A function that reads data from a text or from an open file. */
const loader = (parse: (text: string) => unknown): Callable =>
  new Callable(({positional: [source]}) => {
    const text = source instanceof Instance ? source.behaviour.items?.join('') : source;
    try {
      return typeof text === 'string' ? fromPlain(parse(text)) : undefined;
    } catch (error) {
      if (isOverLimit(error)) throw error;
      return undefined;
    }
  });

function dataNames(): Record<string, Value> {
  const loaders: [modules: string, functions: string, Callable][] = [
    ['json', 'load loads', loader(JSON.parse)],
    ['tomllib tomli toml tomlkit', 'load loads parse', loader((text) => toml().parse(text))],
    // PyYAML reads YAML 1.1, in which `yes` is true.
    [
      'yaml',
      'load safe_load full_load',
      loader((text) => yaml().parse(text, {version: '1.1', uniqueKeys: false, logLevel: 'error'})),
    ],
  ];
  return Object.fromEntries(
    loaders.flatMap(([modules, functions, load]) =>
      modules
        .split(' ')
        .flatMap((module) => functions.split(' ').map((name) => [`${module}.${name}`, load])),
    ),
  );
}

export function standardLibrary(
  session: Session,
  disk: Disk,
  sysPath: Value[],
): Map<string, Value> {
  return new Map(
    Object.entries<Value>({
      ...pathNames(disk.folder),
      ...fileNames(session, disk),
      ...environmentNames(session),
      ...patternNames(),
      ...dateNames(),
      ...versionNames(session, disk),
      ...dataNames(),
      'sys.path': sysPath,
      'sys.argv': ['sphinx-build', '-b', 'html'],
      'site.addsitedir': new Callable(
        ({positional}) => (sysPath.push(...positional.slice(0, 1)), null),
      ),
      'typing.TYPE_CHECKING': false,
      'textwrap.dedent': new Callable(({positional: [text]}) =>
        typeof text === 'string' ? dedent(text.split('\n')).join('\n') : undefined,
      ),
    }),
  );
}
