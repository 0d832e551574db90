/** The versions of distributions, which `importlib.metadata` would give. */
import path from 'node:path';
import {toml} from '../../../../base/files/libraries.js';
import {namesInFolder} from '../../../../base/files/paths.js';
import {asRecord, asText, asTexts} from '../../../../base/settings/data.js';
import type {Disk} from '../disk.js';
import type {Session} from '../frame.js';
import {Callable, Instance, textOf, type Result, type Value} from '../values.js';

const normalized = (name: string): string => name.toLowerCase().replace(/[-_.]+/g, '_');

/**
 * The version in the project's `pyproject.toml`, or in the file that it names for setuptools, Hatch,
 * PDM or Flit. With `wanted`, only a project of that name counts.
 */
export function ownVersion(session: Session, disk: Disk, wanted?: string): string | undefined {
  const textIn = (name: string | undefined): string | undefined =>
    name && disk.project && disk.text(path.join(disk.project, name));
  let data: unknown;
  try {
    data = toml().parse(textIn('pyproject.toml') ?? '');
  } catch {
    return undefined;
  }
  const at = (keys: string): string | undefined =>
    asTexts(keys.split('.').reduce((value, key) => asRecord(value)[key], data))[0];
  const name = at('project.name') ?? at('tool.poetry.name');
  if (!name || (wanted && normalized(wanted) !== normalized(name))) return undefined;
  const isFlit = at('build-system.build-backend')?.startsWith('flit');
  const attribute = isFlit
    ? `${at('tool.flit.module.name') ?? normalized(name)}.__version__`
    : at('tool.setuptools.dynamic.version.attr');
  const source = textIn(at('tool.hatch.version.path') ?? at('tool.pdm.version.path')) ?? '';
  return (
    at('project.version') ??
    at('tool.poetry.version') ??
    /^(?:__version__|VERSION)\b[^=\n]*= *["']v?([^"'\n]+)["']/im.exec(source)?.[1] ??
    textIn(at('tool.setuptools.dynamic.version.file'))?.trim() ??
    (attribute && textOf(session.imported(attribute)))
  );
}

/** An installed distribution has a folder such as `name-1.2.dist-info`. */
function installedVersion(name: string, disk: Disk): string | undefined {
  return disk.installed
    .flatMap((folder) => namesInFolder(folder) ?? [])
    .map((folder) => /^(.+)-([^-]+)\.dist-info$/.exec(folder))
    .find((match) => match && normalized(match[1]!) === normalized(name))?.[2];
}

export function versionNames(session: Session, disk: Disk): Record<string, Value> {
  const ofName = (shape: (version: string, name: string) => Result): Callable =>
    new Callable(({positional: [given]}) => {
      const name = asText(given);
      const version = name && (ownVersion(session, disk, name) ?? installedVersion(name, disk));
      return version ? shape(version, name) : undefined;
    });
  const distribution = ofName((version) => new Instance({version}));
  const functions = {
    version: ofName((version) => version),
    distribution,
    metadata: ofName((version, name) => {
      const item = (key: Value): Result =>
        /^version$/i.test(String(key)) ? version : /^name$/i.test(String(key)) ? name : undefined;
      return new Instance({}, {item});
    }),
  };
  return {
    ...Object.fromEntries(
      Object.entries(functions).flatMap(([name, one]) => [
        [`importlib.metadata.${name}`, one],
        [`importlib_metadata.${name}`, one],
      ]),
    ),
    'pkg_resources.get_distribution': distribution,
  };
}
