/** A page's front matter, and the settings in it. */
import type {Settings} from '../../../base/declarations.js';
import {yaml} from '../../../base/files/libraries.js';
import {sizeMessage} from '../../../base/files/size.js';
import {deprecationIn} from '../../../base/settings/core.js';
import {isRecord} from '../../../base/settings/data.js';
import {limits} from '../../../base/settings/limits.js';
import type {Schema} from '../../../base/settings/schema.js';
import {camelCase} from '../../../base/settings/setting.js';
import type {Source} from '../../../base/tree/nodes.js';
import {messageOf, type Warn} from '../../../base/warnings/types.js';
import {findFrontMatter} from '../../syntax/front-matter.js';

export interface FrontMatter {
  data: Record<string, unknown>;
  /** The page with its front matter blanked, so that lines and offsets stay as they are. */
  body: string;
  /** The line of a key, by its path. */
  lineOf(...path: string[]): number;
}

export function splitFrontMatter({value, file}: Source, warn: Warn): FrontMatter {
  const {written, inner} = findFrontMatter(value) ?? {};
  const none = {data: {}, body: value, lineOf: () => 1};
  if (written === undefined || inner === undefined) return none;
  if (inner.length > limits.dataSize) {
    const message = `${sizeMessage('front matter', limits.dataSize)}; it is shown as text`;
    warn('limit', message, {file, line: 1});
    return none;
  }

  const lineCounter = new (yaml().LineCounter)();
  const document = yaml().parseDocument(inner, {lineCounter, uniqueKeys: false, merge: true});
  const lineAt = (offset = 0): number => lineCounter.linePos(offset).line + 1;
  let data: unknown;
  try {
    if (document.errors[0]) throw document.errors[0];
    data = document.toJS() ?? {};
    if (!isRecord(data)) throw new Error('it is not a list of keys and values');
  } catch (error) {
    const reason = messageOf(error).replace(/ at line \d[^]*/, '');
    const line = document.errors[0] ? lineAt(document.errors[0].pos[0]) : 1;
    warn('topmatter', `the front matter cannot be read, and is shown as text: ${reason}`, {
      file,
      line,
    });
    return none;
  }

  return {
    data,
    body: written.replace(/[^\n]/g, ' ') + value.slice(written.length),
    lineOf(...path) {
      const parent = document.getIn(path.slice(0, -1), true);
      const pair = yaml().isMap(parent)
        ? parent.items.find(({key}) => String(key) === path.at(-1))
        : undefined;
      return yaml().isScalar(pair?.key) ? lineAt(pair.key.range?.[0]) : 1;
    },
  };
}

export function pageSettings(
  {data, lineOf}: FrontMatter,
  file: string,
  schema: Schema,
  warn: Warn,
): Partial<Settings> {
  const result: Record<string, unknown> = {};
  const take = (key: string, value: unknown, line: number): void => {
    const name = camelCase(key);
    const fault =
      schema.get(name)?.scope === 'site'
        ? 'can be set only for the whole site'
        : schema.faultOf(name, value);
    if (fault) warn('topmatter', `the setting "${key}" ${fault}`, {file, line});
    else result[name] = value;
  };

  for (const key of ['html_meta', 'substitutions'].filter((name) => name in data)) {
    const line = lineOf(key);
    warn('topmatter', `"${key}" is deprecated at the top level; put it under "myst"`, {file, line});
    take(key, data[key], line);
  }
  if (isRecord(data.myst)) {
    for (const [key, value] of Object.entries(data.myst)) take(key, value, lineOf('myst', key));
  } else if (data.myst !== undefined && data.myst !== null) {
    warn('topmatter', '"myst" must hold settings, as keys and values', {
      file,
      line: lineOf('myst'),
    });
  }
  const outdated = deprecationIn(result);
  if (outdated) warn('deprecated', outdated, {file, line: lineOf('myst')});
  return result;
}
