/**
 * Which docs, blog or pages folder a file is in. Docusaurus asks for a page's front matter before it
 * tells any plugin of its folders, so they are worked out from the site's config, and completed as
 * the docs plugin loads.
 */
import fs from 'node:fs';
import path from 'node:path';
import type {LoadContext} from '@docusaurus/types';
import {isInside, statOf} from '../../base/files/paths.js';
import {asRecord, isRecord} from '../../base/settings/data.js';
import type {DocsFolder} from '../../core/site/folder.js';
import type {DocsOptions, DocsVersion} from './docs-plugin.js';

const usualPaths = {docs: 'docs', blog: 'blog', pages: 'src/pages'};

export type ContentKind = keyof typeof usualPaths;

const kinds = Object.keys(usualPaths) as ContentKind[];

export interface ContentFolder extends DocsFolder {
  kind?: ContentKind;
  /** The options of its content plugin, if the site's config shows them. */
  options?: Record<string, unknown>;
}

/** The options of each content plugin, whether it is listed itself or comes with a preset. */
function contentPlugins({
  presets,
  plugins,
}: LoadContext['siteConfig']): [ContentKind, Record<string, unknown>][] {
  const partsOf = (item: unknown): [string, Record<string, unknown>] => {
    const [name, options] = [item].flat() as unknown[];
    return [typeof name === 'string' ? name : '', asRecord(options)];
  };
  return kinds.flatMap((kind) =>
    [
      ...plugins
        .map(partsOf)
        .flatMap(([name, options]) => (name.includes(`content-${kind}`) ? [options] : [])),
      ...presets
        .map(partsOf)
        .flatMap(([name, {[kind]: options = name.includes('classic') && {}}]) =>
          isRecord(options) ? [options] : [],
        ),
    ].map((options): [ContentKind, Record<string, unknown>] => [kind, options]),
  );
}

/** The folder that has a folder for each version of a docs instance. */
export const versionsFolderOf = (siteDir: string, id: string): string =>
  path.join(siteDir, `${id === 'default' ? '' : `${id}_`}versioned_docs`);

export class ContentFolders {
  private readonly folders: ContentFolder[] = [];
  private readonly byFile = new Map<string, ContentFolder>();

  constructor(private readonly context: LoadContext) {
    const {siteDir, localizationDir} = context;
    for (const [kind, options] of contentPlugins(context.siteConfig)) {
      const {id = 'default', path: given = usualPaths[kind]} = options;
      const localized = path.join(
        localizationDir,
        `docusaurus-plugin-content-${kind}${id === 'default' ? '' : `-${id}`}`,
      );
      const source = path.resolve(siteDir, String(given));
      this.add(kind, source, kind === 'docs' ? path.join(localized, 'current') : localized);
      const versions = versionsFolderOf(siteDir, String(id));
      for (const name of kind === 'docs' && statOf(versions) ? fs.readdirSync(versions) : []) {
        this.add(kind, path.join(versions, name), path.join(localized, name), source);
      }
      // The folders without options are those that this plugin has just added.
      for (const folder of this.folders) folder.options ??= options;
    }
  }

  add(kind: ContentKind, source: string, localized?: string, cutFrom?: string): ContentFolder {
    const known = this.folders.find(({root, original = root}) => original === source);
    if (known) return known;
    const folder =
      localized && statOf(localized)
        ? {kind, root: localized, original: source, cutFrom}
        : {kind, root: source, cutFrom};
    this.folders.push(folder);
    this.byFile.clear();
    return folder;
  }

  addVersion(version: DocsVersion, options: DocsOptions): ContentFolder {
    const {versionName, contentPath, contentPathLocalized} = version;
    const current = path.resolve(this.context.siteDir, options.path);
    return this.add(
      'docs',
      contentPath,
      contentPathLocalized,
      versionName === 'current' ? undefined : current,
    );
  }

  /** The innermost content folder that has the file. A file in none belongs to the site's own folder. */
  of(file: string): ContentFolder {
    if (!this.byFile.has(file)) {
      const depthIn = ({root, original = root}: DocsFolder): number =>
        Math.max(...[root, original].map((folder) => (isInside(folder, file) ? folder.length : 0)));
      const [best] = this.folders.filter(depthIn).sort((a, b) => depthIn(b) - depthIn(a));
      this.byFile.set(file, best ?? {root: this.context.siteDir});
    }
    return this.byFile.get(file)!;
  }

  all(): readonly ContentFolder[] {
    return this.folders;
  }
}
