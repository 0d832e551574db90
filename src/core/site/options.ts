import type {Settings} from '../../base/settings/core.js';
import {isRecord} from '../../base/settings/data.js';
import {camelCase, deprecationIn, isSetting, settingFault} from '../../base/settings/schema.js';
import type {Warning} from '../../base/warnings/types.js';
import type {Extensions} from '../extension/registry.js';

export type Options = Partial<Settings> & Extensions;

function extensionFault(list: unknown, maker: string): string | undefined {
  const fits = (one: unknown): boolean =>
    isRecord(one) &&
    typeof one.name === 'string' &&
    (typeof one.run === 'function' || typeof one.component === 'string');
  if (Array.isArray(list) && list.every(fits)) return undefined;
  return `must be a list, each item made by ${maker} or of the form {name, component}`;
}

function optionFault(name: string, value: unknown): string | undefined {
  if (name === 'directives') return extensionFault(value, 'defineDirective');
  if (name === 'roles') return extensionFault(value, 'defineRole');
  const ours = camelCase(name.replace(/^myst_/, ''));
  return ours !== name && isSetting(ours)
    ? `is unknown; did you mean "${ours}"?`
    : settingFault(name, value);
}

/** Throws with the name of each wrong option and what is allowed. */
export function checkOptions(options: object): asserts options is Options {
  const faults = Object.entries(options).flatMap(([name, value]) => {
    const fault = value === undefined ? undefined : optionFault(name, value);
    return fault ? `docusaurus-myst: the option "${name}" ${fault}` : [];
  });
  if (faults.length > 0) throw new Error(faults.join('\n'));
}

export function optionWarnings(options: Options, configFile: string): Warning[] {
  const message = deprecationIn(options);
  return message ? [{type: 'deprecated', message, file: configFile, line: 1}] : [];
}

export function settingsOf({directives, roles, ...settings}: Options): Partial<Settings> {
  return settings;
}
