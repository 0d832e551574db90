/** Sphinx's `conf.py`. */
import path from 'node:path';
import {asFlag, asText} from '../../base/settings/data.js';
import type {Reading} from '../../base/settings/files/reading.js';
import type {Findings} from '../../base/settings/files/types.js';
import {quoted} from '../../base/tree/names.js';
import {readExternalToc} from '../external-toc/index.js';
import {readSphinxConfig, type Config} from './config.js';
import {PythonReader, type Variables} from './python/index.js';
import {fromPlain, toPlain, type Gap} from './python/plain.js';
import {Budget, isUnknown, type Value} from './python/values.js';
import {handleUnknowns, type Conf} from './unknowns.js';

const encodingDeclaration = /^(?:#.*\n|\s*\n)??[ \t]*#.*?coding[:=][ \t]*([-\w.]+)/;

/** The settings whose gaps are part of the warning about a statement that may set anything. */
const inheritable = ['enableExtensions', 'inventories', 'substitutions'];

function describeGaps(name: string, gaps: Gap[], isWhole: boolean): string {
  if (isWhole) return `"${name}"`;
  const keys = [...new Set(gaps.flatMap(({key}) => key ?? []))];
  return keys.length > 0 ? `${quoted(keys)} in "${name}"` : `all of "${name}"`;
}

function opaqueIn(variables: Variables): Conf['opaque'] {
  const first = [...variables.keys()].find(isUnknown);
  if (!first) return undefined;
  const what = first.hints.imported ? `"${first.hints.imported}"` : 'this statement';
  const origin = variables.origins.get(first)!;
  return {origin, problem: `what ${what} sets cannot be known without running Python`};
}

/** Gives the variables for `env.config`. A version that is unknown is `null`, so that using it warns. */
function plainValues(variables: Variables): Record<string, unknown> {
  const entries = [...variables].flatMap(([name, value]) => {
    if (typeof name !== 'string' || name.startsWith('_')) return [];
    try {
      // A value that is larger than this is data that the file has loaded, and no setting.
      const plain = toPlain(value, [], new Budget(200_000));
      if (plain !== undefined) return [[name, plain]];
    } catch {
      return [];
    }
    return /^(project|version|release|author|copyright)$/.test(name) ? [[name, null]] : [];
  });
  return Object.fromEntries(entries);
}

/** The settings that nothing has asked for. A name that the file itself goes on to use is taken for a helper. */
function unreadIn(variables: Variables, asked: Set<string>, source: string): string[] {
  const code = source.replace(/#.*/g, '');
  return [...variables].flatMap(([name, value]) => {
    if (typeof name !== 'string' || !/^[a-z][a-z\d]*_\w+$/.test(name) || asked.has(name)) return [];
    const isAssigned = new RegExp(`^\\s*${name}\\b[^=\\n(]*=(?!=)`, 'm').test(code);
    const isUsed = new RegExp(`[^\\s"'.] *\\b${name}\\b(?! *=[^=])`).test(code);
    const isEmpty = value === null || (Array.isArray(value) && value.length === 0);
    return isAssigned && !isEmpty && (!isUsed || name.startsWith('html_')) ? name : [];
  });
}

export function readConf(file: string, reading: Reading): Findings {
  const source = reading.text(file, encodingDeclaration) ?? '';
  const python = new PythonReader(file, reading);
  const {values} = reading.site;
  const variables = python.read(values ? '' : source);
  for (const [name, value] of Object.entries(values ?? {})) variables.set(name, fromPlain(value));
  const opaque = opaqueIn(variables);
  for (const name of ['version', 'release'].filter((one) => isUnknown(variables.get(one)))) {
    const version = python.projectVersion();
    if (version) variables.set(name, version);
  }

  const asked = new Set<string>();
  const config: Config = (name, option) => {
    asked.add(name);
    const variable: Value | undefined =
      name === 'sys.path' && !values ? python.sysPath : variables.get(name);
    if (variable === undefined) return undefined;
    const origin = variables.origins.get(name) ?? {file, line: 1};
    const gaps: Gap[] = [];
    let value: unknown;
    try {
      value = toPlain(variable, gaps);
    } catch {
      reading.warn('limit', `"${name}" is too large, or contains itself`, origin);
      return undefined;
    }
    if (option && gaps[0] && !(opaque && inheritable.includes(option))) {
      const what = describeGaps(name, gaps, isUnknown(variable) || value === undefined);
      reading.askFor(
        option,
        `cannot work out ${what} without running Python`,
        gaps[0].origin ?? origin,
      );
    }
    return {name, value, origin, isPartial: gaps.length > 0};
  };

  const findings = readSphinxConfig(config, reading);
  const has = (name: string): boolean => variables.has(name);
  const isFinal = (name: string): boolean =>
    config(name)?.isPartial === false &&
    variables.origins.get(name)!.line > (opaque?.origin.line ?? 0);
  handleUnknowns(
    {file, source, extensions: findings.extensions, python, opaque, has, isFinal},
    reading,
  );
  if (
    reading.settings.enableExtensions?.includes('substitution') ||
    reading.site.options.enableExtensions
  )
    reading.settings.sphinxConfig = plainValues(variables);

  if (findings.extensions.includes('sphinx_external_toc')) {
    const tocName = asText(config('external_toc_path')?.value) ?? '_toc.yml';
    const {toc, include} = readExternalToc(path.resolve(reading.dir, tocName), reading);
    if (asFlag(config('external_toc_exclude_missing')?.value)) findings.include = include;
    findings.toc = toc;
  }
  reading.unread.push(...unreadIn(variables, asked, source));
  return findings;
}
