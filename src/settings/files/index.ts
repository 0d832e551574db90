/** Reads the settings file of a Sphinx, Jupyter Book or mystmd project. */
import path from 'node:path';
import {Gate} from '../../files/gate.js';
import {isFile} from '../../files/paths.js';
import type {Settings} from '../schema.js';
import {readConf} from './conf.js';
import {readJupyterBook} from './jupyter-book.js';
import {readMystmd} from './mystmd.js';
import {Reading} from './reading.js';
import type {ProjectSettings, SettingsWarning} from './types.js';

export type {ProjectSettings} from './types.js';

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
