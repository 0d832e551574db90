/** The `[tool.towncrier]` table of `towncrier.toml` or `pyproject.toml`. */
import path from 'node:path';
import {toml} from '../../base/files/libraries.js';
import {asRecord, asString, asText, asTexts} from '../../base/settings/data.js';
import {capitalized} from '../../base/tree/names.js';
import type {Context} from '../../core/extension/index.js';

export interface ChangeType {
  name: string;
  showcontent: boolean;
}

export interface Config {
  /** The folder that the paths in the table are taken from. */
  folder: string;
  /** The folder of each section's fragments, by the section's name. */
  sections: Map<string, string>;
  types: Record<string, ChangeType>;
  name: string;
  /** Absent for towncrier's own template. */
  template?: string;
  isMarkdown: boolean;
  /** Empty when the template writes the title, and false when there is none. */
  titleFormat: string | false;
  issueFormat?: string;
  underlines: string[];
  allBullets: boolean;
  orphanPrefix: string;
  ignore: string[];
}

type Table = Record<string, unknown>;

const usualTypes: Config['types'] = {
  feature: {name: 'Features', showcontent: true},
  bugfix: {name: 'Bugfixes', showcontent: true},
  doc: {name: 'Improved Documentation', showcontent: true},
  removal: {name: 'Deprecations and Removals', showcontent: true},
  misc: {name: 'Misc', showcontent: false},
};

const tablesIn = (value: unknown): Table[] => (Array.isArray(value) ? value.map(asRecord) : []);

/** Types in an array keep their order, and those in a table are sorted. */
function typesOf(table: Table): Config['types'] {
  const byKey = asRecord(table.fragment);
  const listed: [string, Table][] = table.fragment
    ? Object.keys(byKey)
        .sort()
        .map((key) => [key, asRecord(byKey[key])])
    : tablesIn(table.type).map((one) => [
        asText(one.directory) ?? String(one.name).toLowerCase(),
        one,
      ]);
  if (listed.length === 0) return usualTypes;
  return Object.fromEntries(
    listed.map(([key, {name, showcontent}]) => [
      key,
      {name: asString(name) ?? capitalized(key), showcontent: showcontent !== false},
    ]),
  );
}

function sectionsOf(table: Table, folder: string): Config['sections'] {
  const text = (value: unknown): string => asString(value) ?? '';
  const folderOf = (part: string): string =>
    table.directory === undefined
      ? path.resolve(folder, text(table.package_dir), text(table.package), part, 'newsfragments')
      : path.resolve(folder, text(table.directory), part);
  const sections = table.section ? tablesIn(table.section) : [{}];
  return new Map(sections.map((one) => [text(one.name), folderOf(text(one.path))]));
}

function configOf(table: Table, folder: string): Config {
  const written = asText(table.template);
  const template = written?.startsWith('towncrier:') ? undefined : written;
  return {
    folder,
    sections: sectionsOf(table, folder),
    types: typesOf(table),
    name: asText(table.name) ?? capitalized(asString(table.package) ?? ''),
    template,
    isMarkdown: (template ?? asString(table.filename) ?? '').endsWith('.md'),
    titleFormat: table.title_format !== false && (asString(table.title_format) ?? ''),
    issueFormat: asString(table.issue_format),
    underlines: Array.isArray(table.underlines) ? table.underlines.map(String) : ['=', '-', '~'],
    allBullets: table.all_bullets !== false,
    orphanPrefix: asString(table.orphan_prefix) ?? '+',
    ignore: asTexts(table.ignore),
  };
}

/** The nearest settings at or above the working directory. Throws when there are none. */
export function readConfig({settings, folder: {root, gate}, dependOn, warn}: Context): Config {
  const {towncrierDraftConfigPath: given, towncrierDraftWorkingDirectory: start} = settings;
  const names = given ? [given] : ['towncrier.toml', 'pyproject.toml'];
  for (
    let folder = path.resolve(root, start ?? '.');
    gate.mayRead(folder);
    folder = path.dirname(folder)
  ) {
    for (const file of names.map((name) => path.resolve(folder, name))) {
      dependOn(file);
      const table = gate.find(file) && asRecord(toml().parse(gate.read(file, warn)).tool).towncrier;
      if (table) return configOf(asRecord(table), path.dirname(file));
    }
    if (folder === path.dirname(folder)) break;
  }
  throw new Error(
    `there is no [tool.towncrier] in ${names.map((name) => `"${name}"`).join(' or ')}`,
  );
}
