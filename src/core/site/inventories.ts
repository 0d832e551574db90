/** The inventories of a site's folders. Folders with the same settings share one load. */
import path from 'node:path';
import {collectInto, type Warning} from '../../base/warnings/types.js';
import {loadInventories, noInventories, type Inventories} from '../inventory/index.js';
import type {OpenFolder, Host} from './folder.js';

export class SiteInventories {
  readonly warnings: Warning[] = [];
  private readonly loaded = new Map<string, Inventories>();

  constructor(private readonly host: Host) {}

  private keyOf({environment}: OpenFolder): string {
    return JSON.stringify(environment.settings.inventories);
  }

  async load(folders: OpenFolder[]): Promise<void> {
    const {address, cacheFolder, configFile, folder: base, options, staticFolders = []} = this.host;
    const site = address && {...address, staticFolders};
    const wanted = new Map(folders.map((folder) => [this.keyOf(folder), folder]));
    const loads = [...wanted].map(async ([key, {environment, settingsFile}]) => {
      if (this.loaded.has(key) || key === '{}') return;
      const file = (!options.inventories && settingsFile?.files[0]) || configFile;
      const cacheDir = cacheFolder && path.join(cacheFolder, 'inventories');
      const details = {
        base,
        cacheDir,
        site,
        // The site's own options may name any file, and a settings file only the project's.
        gateOf: (name: string) =>
          Object.hasOwn(options.inventories ?? {}, name) ? undefined : environment.gate,
        warn: collectInto(this.warnings),
        origin: {file, line: 1},
      };
      this.loaded.set(key, await loadInventories(environment.settings, details));
    });
    await Promise.all(loads);
  }

  of(folder: OpenFolder): Inventories {
    return this.loaded.get(this.keyOf(folder)) ?? noInventories;
  }

  files(): string[] {
    return [...this.loaded.values()].flatMap(({files}) => files);
  }
}
