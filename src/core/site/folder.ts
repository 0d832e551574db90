/** A docs folder: its settings, and what its pages are read with. */
import path from 'node:path';
import picomatch from 'picomatch';
import {Gate} from '../../base/files/gate.js';
import {statOf, writeAtomically} from '../../base/files/paths.js';
import {settingsInVersion} from '../../base/files/versions.js';
import type {SettingsFile} from '../../base/settings/project.js';
import type {Registry} from '../extension/registry.js';
import type {SiteAddress} from '../inventory/index.js';
import type {Environment} from '../page/types.js';
import {buildId, hashOf, hashText} from './hash.js';
import {settingsOf, type Options} from './options.js';
import {withRewordedToc} from './reword-toc.js';
import {readSettingsFile} from './settings-file.js';

/** What a host tells the core about the site as a whole. */
export interface Host {
  options: Options;
  /** The built-in extensions and the site's own. */
  registry: Registry;
  /** The site's folder, which paths in the options start from. */
  folder: string;
  /** The file that has the options, for warnings about them. */
  configFile: string;
  title?: string;
  staticFolders?: string[];
  address?: Omit<SiteAddress, 'staticFolders'>;
  /** Without a cache folder, nothing is written to disk. */
  cacheFolder?: string;
  /** The locale that is being built. Each locale has a cache of its own. */
  locale?: string;
  /** The language to translate into. It is absent in the site's default locale, where the settings say. */
  language?: string;
  strictMarkdown?: boolean;
  maintainCase?: boolean;
  /** The docs folders that are known so far, without their versions and translations. */
  docsFolders?(): string[];
  /** Docusaurus's `markdown.preprocessor`. */
  preprocess?(file: string, text: string): string;
}

export interface DocsFolder {
  root: string;
  /** For a translation, the folder that it translates, which has the settings file. */
  original?: string;
  /** For a version of the docs, the docs folder that it is a copy of. */
  cutFrom?: string;
}

export interface OpenFolder extends DocsFolder {
  settingsFile?: SettingsFile;
  environment: Environment;
  /** Whether the settings file's own tool would build this file, given as a path from the folder. */
  builds(name: string): boolean;
  /** Changes whenever a page with the same text could be read differently. */
  fingerprint: string;
}

export const pagesGlob = ({pageSuffixes}: Registry): string => `**/*.{${pageSuffixes.join(',')}}`;

export function openFolder(paths: DocsFolder, host: Host): OpenFolder {
  const {registry} = host;
  const {root, original, cutFrom} = paths;
  const imageFolder = path.join(host.cacheFolder ?? root, 'images');
  const allowed = (host.options.allowedFolders ?? []).map((one) => path.resolve(host.folder, one));
  const gate = Gate.around(
    [host.folder, root, original ?? root],
    [...allowed, ...(host.staticFolders ?? []), ...(host.cacheFolder ? [imageFolder] : [])],
  );
  const settingsFile = readSettingsFile(original ?? root, registry, gate, {
    folder: host.folder,
    options: settingsOf(host.options),
  });
  const layered = registry.schema.layer(
    {project: host.title},
    settingsFile?.settings,
    settingsOf(host.options),
    {language: host.language},
  );
  const settings = cutFrom
    ? settingsInVersion(layered, registry.schema, {root: original ?? root, cutFrom})
    : layered;
  const known = {
    settings,
    root,
    original,
    cutFrom,
    hasSettingsFile: !!settingsFile,
    gate,
    strictMarkdown: host.strictMarkdown || !!settingsFile,
    site: {folder: host.folder, staticFolders: host.staticFolders ?? []},
  };
  const store = (bytes: Uint8Array, extension: string): string => {
    const file = path.join(
      imageFolder,
      `output-${hashText(bytes)}.${extension.replace(/^\./, '')}`,
    );
    if (host.cacheFolder && !statOf(file)) writeAtomically(file, bytes);
    return file;
  };
  const {directives = [], roles = []} = host.options;
  const names = [directives, roles].map((list) =>
    list.map((spec) => ('run' in spec ? [spec.name, spec.aliases] : spec)),
  );
  const used = host.options.use?.map(({directives = [], roles = []}) =>
    [...directives, ...roles].map(({name, aliases}) => [name, aliases]),
  );
  const environment = {...known, registry: registry.withFormatsOf(settings), store};
  return {
    root,
    original,
    cutFrom,
    settingsFile: settingsFile && withRewordedToc(settingsFile, environment),
    environment,
    builds: settingsFile?.include ? picomatch(settingsFile.include, {dot: true}) : () => true,
    fingerprint: hashOf([
      buildId,
      known,
      names,
      registry.extensions.map(({name}) => name),
      used,
      host.maintainCase,
    ]),
  };
}
