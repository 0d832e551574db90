/** Reads the settings file of a docs folder that was written for another tool. */
import path from 'node:path';
import type {Settings} from '../../base/declarations.js';
import {Gate} from '../../base/files/gate.js';
import {isFile} from '../../base/files/paths.js';
import {Reading, type ReadingSite} from '../../base/settings/files/reading.js';
import type {ProjectSettings, SettingsWarning} from '../../base/settings/files/types.js';
import type {Registry} from '../extension/registry.js';

/** Gives nothing when the folder has none. What is wrong with one is in its `warnings`. */
export function readSettingsFile(
  dir: string,
  registry: Registry,
  gate = Gate.around([dir]),
  site: ReadingSite = {folder: dir, options: {}},
): ProjectSettings | undefined {
  const has = (name: string): boolean => isFile(path.join(dir, name));
  const kind = registry.settingsFiles.find(
    ({names, unless = []}) => names.every(has) && !unless.some(has),
  );
  if (!kind) return undefined;
  const {schema} = registry;
  const suffixOf = (settings: Partial<Settings>): RegExp =>
    registry.withFormatsOf(schema.layer(settings)).pageSuffix;
  const reading = new Reading(path.resolve(dir), gate, schema, suffixOf, site);
  const findings = kind.read(path.join(reading.dir, kind.names[0]!), reading);
  const {files, settings, warnings, unread} = reading;
  return {...findings, tool: kind.tool, files, settings, warnings, unread};
}

/** The warnings of a settings file, less those that ask for an option which the site has set. */
export const unanswered = (
  warnings: SettingsWarning[],
  options: Partial<Settings>,
): SettingsWarning[] => warnings.filter(({option}) => !option || options[option] === undefined);
