/** Sphinx's `conf.py`. */
import path from 'node:path';
import {readPython} from '../../base/python/index.js';
import {isUnknown, toPlain, type Gap} from '../../base/python/values.js';
import {asFlag, asText} from '../../base/settings/data.js';
import type {Reading} from '../../base/settings/files/reading.js';
import type {Findings} from '../../base/settings/files/types.js';
import {quoted} from '../../base/tree/names.js';
import {readExternalToc} from '../external-toc/index.js';
import {readSphinxConfig, type Config} from './config.js';

function describeGaps(name: string, gaps: Gap[], isWhole: boolean): string {
  if (isWhole) return `"${name}"`;
  const keys = [...new Set(gaps.flatMap(({key}) => key ?? []))];
  return keys.length > 0 ? `${quoted(keys)} in "${name}"` : `all of "${name}"`;
}

export function readConf(file: string, reading: Reading): Findings {
  const variables = readPython(file, reading, {tags: []});

  const config: Config = (name, option) => {
    const variable = variables.get(name);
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
    if (option && gaps[0]) {
      const what = describeGaps(name, gaps, isUnknown(variable));
      reading.askFor(option, `cannot work out ${what} without running Python`, gaps[0].origin);
    }
    return {name, value, origin};
  };

  const findings = readSphinxConfig(config, reading);
  if (!findings.extensions.includes('sphinx_external_toc')) return findings;
  const tocFile = path.resolve(
    reading.dir,
    asText(config('external_toc_path')?.value) ?? '_toc.yml',
  );
  const {toc, include} = readExternalToc(tocFile, reading);
  if (asFlag(config('external_toc_exclude_missing')?.value)) findings.site.include = include;
  return {...findings, toc};
}
