import type {Settings, UserSettings} from '../../base/declarations.js';
import {deprecationIn} from '../../base/settings/core.js';
import {isRecord} from '../../base/settings/data.js';
import type {Schema} from '../../base/settings/schema.js';
import {camelCase} from '../../base/settings/setting.js';
import type {Warning} from '../../base/warnings/types.js';
import type {OwnSpecs} from '../extension/components.js';
import type {Extension} from '../extension/extension.js';

export type Options = Partial<UserSettings> & OwnSpecs;

function extensionFault(list: unknown, maker: string): string | undefined {
  const fits = (one: unknown): boolean =>
    isRecord(one) &&
    typeof one.name === 'string' &&
    (typeof one.run === 'function' || typeof one.component === 'string');
  if (Array.isArray(list) && list.every(fits)) return undefined;
  return `must be a list, each item made by ${maker} or of the form {name, component}`;
}

/** Whether a value can be the option `use`. */
export const isExtensionList = (list: unknown): list is Extension[] =>
  Array.isArray(list) &&
  list.every((one) => isRecord(one) && typeof one.name === 'string' && !('run' in one));

function optionFault(name: string, value: unknown, schema: Schema): string | undefined {
  if (name === 'use')
    return isExtensionList(value) ? undefined : 'must be a list, each item made by defineExtension';
  if (name === 'extensions')
    return 'is unknown; did you mean "use", "enableExtensions" or "sphinxExtensions"?';
  if (name === 'directives') return extensionFault(value, 'defineDirective');
  if (name === 'roles') return extensionFault(value, 'defineRole');
  const ours = camelCase(name.replace(/^myst_/, ''));
  return ours !== name && schema.get(ours)
    ? `is unknown; did you mean "${ours}"?`
    : schema.faultOf(name, value);
}

/** Throws with the name of each wrong option and what is allowed. */
export function checkOptions(options: object, schema: Schema): asserts options is Options {
  const faults = Object.entries(options).flatMap(([name, value]) => {
    const fault = value === undefined ? undefined : optionFault(name, value, schema);
    return fault ? `docusaurus-myst: the option "${name}" ${fault}` : [];
  });
  if (faults.length > 0) throw new Error(faults.join('\n'));
}

export function optionWarnings(options: Options, configFile: string): Warning[] {
  const message = deprecationIn(options);
  return message ? [{type: 'deprecated', message, file: configFile, line: 1}] : [];
}

export function settingsOf({directives, roles, use, ...settings}: Options): Partial<Settings> {
  return settings;
}
