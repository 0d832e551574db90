/** Reads the settings file of a Sphinx, Jupyter Book or mystmd project. */
import path from 'node:path';
import {Gate} from '../../base/files/gate.js';
import {isFile} from '../../base/files/paths.js';
import type {Settings} from '../../base/settings/core.js';
import {Reading} from '../../base/settings/files/reading.js';
import type {ProjectSettings, SettingsWarning} from '../../base/settings/files/types.js';
import {readJupyterBook} from '../../extensions/jupyter-book/config.js';
import {readMystmd} from '../../extensions/mystmd/config.js';
import {readConf} from '../../extensions/sphinx/conf.js';

export type {ProjectSettings} from '../../base/settings/files/types.js';

const readers = [
  {needs: ['conf.py'], read: readConf},
  {needs: ['myst.yml'], read: readMystmd},
  // Alone, `_config.yml` may be Jekyll's.
  {needs: ['_config.yml', '_toc.yml'], read: readJupyterBook},
];

/** Nothing when the folder has none. What is wrong with one is in its `warnings`. */
export function readSettingsFile(
  dir: string,
  gate = Gate.around([dir]),
): ProjectSettings | undefined {
  const reader = readers.find(({needs}) => needs.every((name) => isFile(path.join(dir, name))));
  if (!reader) return undefined;
  const reading = new Reading(path.resolve(dir), gate);
  const findings = reader.read(path.join(reading.dir, reader.needs[0]!), reading);
  const {files, settings, warnings} = reading;
  return {...findings, files, settings, warnings};
}

/** The warnings of a settings file, less those that ask for an option which the site has set. */
export const unanswered = (
  warnings: SettingsWarning[],
  options: Partial<Settings>,
): SettingsWarning[] => warnings.filter(({option}) => !option || options[option] === undefined);
