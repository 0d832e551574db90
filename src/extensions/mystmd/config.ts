/** mystmd's `myst.yml`, which is also Jupyter Book 2's, with the files that it extends. */
import path from 'node:path';
import type {Settings} from '../../base/declarations.js';
import {isFile} from '../../base/files/paths.js';
import {asRecord, asText, asTexts, isRecord} from '../../base/settings/data.js';
import {globsFrom} from '../../base/settings/files/patterns.js';
import type {Given, Reading} from '../../base/settings/files/reading.js';
import type {Findings} from '../../base/settings/files/types.js';
import {readYaml, type KeyPath, type YamlFile} from '../../base/settings/files/yaml.js';
import type {Origin} from '../../base/tree/nodes.js';
import type {Missing} from '../../base/warnings/types.js';
import {readExternalToc, type Contents} from '../external-toc/index.js';
import {macrosFrom} from '../maths/index.js';
import {enumeratorsOf} from './page-settings.js';
import {namesById} from './people.js';
import {findFiles, readMystToc, tocFromFolders} from './toc.js';

/** Where mystmd's defaults differ from ours. */
const mystmdDefaults = (): Partial<Settings> => ({
  pages: 'all',
  dialect: 'mystmd',
  headingsMaySkipLevels: true,
  admonitionArgument: 'title',
  enableExtensions: [
    'alert',
    'amsmath',
    'colon_fence',
    'deflist',
    'dollarmath',
    'html_image',
    'linkify',
    'smartquotes',
    'tasklist',
  ],
  urlSchemes: {
    http: null,
    https: null,
    mailto: null,
    ftp: null,
    doi: 'https://doi.org/{{path}}',
    rrid: {url: 'https://scicrunch.org/resolver/{{path}}', title: '{{path}}'},
    ror: {url: 'https://ror.org/{{path}}', title: '{{path}}'},
    wiki: {url: 'https://en.wikipedia.org/wiki/{{path}}', title: '{{path}}'},
  },
  linkifyFuzzyLinks: true,
  dmathAllowSpace: true,
  dmathAllowDigits: true,
  dmathDoubleInline: true,
  numfig: true,
  numfigFormat: {figure: 'Figure %s', table: 'Table %s', 'code-block': 'Program %s'},
  mathNumberAll: true,
  numbersRows: false,
  bibtexReferenceStyle: 'author_year',
});

/** Whether it is asked of a project that `references` does not list, as a file that was not read may. */
const namesUnknownProject = ({inventory}: Missing, {settings}: Reading): boolean =>
  inventory !== undefined && !Object.hasOwn(settings.inventories ?? {}, inventory);

/** Reads the file and all that it extends. In the result, later files win over earlier ones. */
function layersOf(file: string, reading: Reading): YamlFile[] {
  const own = readYaml(file, reading);
  const data = asRecord(own.data);
  const key = 'extends' in data ? 'extends' : 'extend';
  const bases = asTexts(data[key]).flatMap((name, index) => {
    const base = path.resolve(path.dirname(file), name);
    if (reading.files.includes(base)) return [];
    if (isFile(base)) return layersOf(base, reading);
    const problem = name.includes('://')
      ? `"${name.replace(/\/\/.*@/, '//').split('?')[0]}" is not fetched; extend a copy of it, or give its settings as plugin options`
      : `there is no file "${name}" to extend`;
    reading.warnings.push({
      type: 'settings',
      message: problem,
      ...own.originOf([key, index]),
      explains: (missing) => missing.filter((one) => namesUnknownProject(one, reading)),
    });
    return [];
  });
  return [...bases, own];
}

/** A value of `project` or `site`. Lists and objects add up over the files; a `toc` does not. */
function lookUp(layers: YamlFile[], ...keys: string[]): Given & {layer: YamlFile} {
  let [value, layer]: [unknown, YamlFile] = [undefined, layers.at(-1)!];
  for (const one of layers) {
    const own = keys.reduce((data, key) => asRecord(data)[key], one.data);
    if (own === undefined || own === null) continue;
    if (isRecord(value) && isRecord(own)) value = {...value, ...own};
    else value = Array.isArray(value) && keys[1] !== 'toc' ? value.concat(own) : own;
    layer = one;
  }
  return {name: keys.at(-1)!, value, origin: layer.originOf(keys), layer};
}

function readNumbering(numbering: unknown, {settings}: Reading): void {
  const given = asRecord(numbering);
  const itemOf = (name: string): unknown =>
    given[name] ?? given[`${name}s`] ?? given.all ?? numbering;
  const isOff = (name: string): boolean =>
    (asRecord(itemOf(name)).enabled ?? itemOf(name)) === false;
  if (isOff('figure') && isOff('table')) settings.numfig = false;
  if (isOff('equation') || given.math === false) settings.mathNumberAll = false;
  settings.enumerators = enumeratorsOf(numbering);
  for (const [name, counter] of Object.entries({
    figure: 'figure',
    table: 'table',
    code: 'code-block',
  })) {
    const template = asRecord(itemOf(name)).template ?? itemOf(name);
    if (typeof template === 'string') settings.numfigFormat![counter] = template;
  }
}

export function readMystmd(file: string, reading: Reading): Findings {
  const {dir, settings} = reading;
  const layers = layersOf(file, reading);
  const asked = new Set<string>();
  const ask = (...keys: string[]): ReturnType<typeof lookUp> => {
    asked.add(keys.slice(0, 2).join('.')).add(keys.join('.'));
    return lookUp(layers, ...keys);
  };
  const project = (...keys: string[]): ReturnType<typeof lookUp> => ask('project', ...keys);
  const site = (...keys: string[]): string | undefined => asText(ask('site', ...keys).value);
  const adopt = (
    option: keyof Settings,
    key: string,
    convert = (value: unknown) => value,
  ): void => {
    const given = project(key);
    if (given.value !== undefined) reading.adopt(option, {...given, value: convert(given.value)});
  };

  Object.assign(settings, mystmdDefaults());
  adopt('project', 'title');
  adopt('copyright', 'copyright');
  settings.contributors = namesById(
    ['authors', 'author', 'contributors'].map((key) => project(key).value),
  );
  adopt('abbreviations', 'abbreviations');
  adopt('mathMacros', 'math', macrosFrom);
  adopt('inventories', 'references', (references) => {
    const entries = Object.entries(asRecord(references));
    return Object.fromEntries(entries.map(([key, one]) => [key, asRecord(one).url ?? one]));
  });
  const stderr = project('settings', 'output_stderr');
  reading.adopt('nbOutputStderr', {
    ...stderr,
    value: stderr.value === 'remove-error' ? 'remove-warn' : stderr.value,
  });
  readNumbering(project('numbering').value, reading);
  if (project('settings', 'parser', 'dollarmath').value === false) {
    settings.enableExtensions = settings.enableExtensions!.filter((name) => name !== 'dollarmath');
  }

  const exclude = [
    ...globsFrom(['_build', ...asTexts(project('exclude').value)]),
    '**/node_modules/**',
  ];
  const bibliography = project('bibliography').value;
  settings.bibtexBibfiles = bibliography
    ? asTexts(bibliography)
    : findFiles('**/*.bib', reading, exclude);

  function readContents(): Contents {
    const {value, layer} = project('toc');
    const originOf = (keys: KeyPath): Origin => layer.originOf(['project', 'toc', ...keys]);
    if (Array.isArray(value)) return readMystToc(value, originOf, reading, exclude);
    const legacy = path.join(dir, '_toc.yml');
    return isFile(legacy)
      ? readExternalToc(legacy, reading)
      : tocFromFolders(file, reading, exclude);
  }

  const {toc, include} = readContents();
  const title = site('title') ?? settings.project;
  const [logo, favicon] = [site('options', 'logo'), site('options', 'favicon')];
  for (const section of ['project', 'project.settings', 'site', 'site.options']) {
    const keys = Object.keys(asRecord(lookUp(layers, ...section.split('.')).value));
    reading.unread.push(...keys.map((key) => `${section}.${key}`).filter((key) => !asked.has(key)));
  }
  return {toc, exclude, include, extensions: [], site: {title, logo, favicon}};
}
