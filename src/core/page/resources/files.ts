/** The other files that a page names: where they are, and whether it may have them. */
import path from 'node:path';
import {outsideMessage} from '../../../base/files/gate.js';
import {findFile, isInside, pathFrom, statOf} from '../../../base/files/paths.js';
import {placesInVersion, sourceOf, type Version} from '../../../base/files/versions.js';
import {limits} from '../../../base/settings/limits.js';
import type {Origin, Source} from '../../../base/tree/nodes.js';
import {localPathOf} from '../../../base/tree/urls.js';
import {messageOf, type Warn} from '../../../base/warnings/types.js';
import type {Environment} from '../types.js';

export class PageFiles {
  readonly dependencies = new Set<string>();
  /** The files whose text has become part of the page. */
  readonly included = new Set<string>();
  /** The files of installed packages that the page publishes. They may lie outside the project. */
  readonly ofPackages = new Set<string>();
  private count = 0;
  private size = 0;

  constructor(
    private readonly page: string,
    private readonly environment: Environment,
    private readonly warn: Warn,
  ) {}

  /** Gives the first of these absolute paths that is a file. The page depends on every path that was tried. */
  firstOf(places: string[]): string | undefined {
    for (const place of places) {
      const file = findFile(place);
      // No file has a NUL in its name, and a bundler would fail to watch for one.
      if (!place.includes('\0')) this.dependencies.add(file ?? place);
      if (file) return file;
    }
    return undefined;
  }

  /** Takes `name` from the folder of `from`, or from the docs folder when it starts with `/`. */
  find(name: string, from = this.page): string | undefined {
    const written = name.replaceAll('\\', '/');
    const folder = written.startsWith('/') ? this.environment.root : path.dirname(from);
    const untranslated = this.untranslated(folder);
    const {version} = this;
    return this.firstOf([
      ...(untranslated === folder ? [] : [path.join(folder, written)]),
      ...(version
        ? placesInVersion(untranslated, written, version)
        : [path.join(untranslated, written)]),
    ]);
  }

  /** A path that is written from another file, as it would be written in the page. */
  rebased(name: string, from: string): string {
    const {version} = this;
    const homeOf = (file: string): string => {
      const folder = this.untranslated(path.dirname(file));
      return version ? sourceOf(folder, version) : folder;
    };
    return pathFrom(homeOf(this.page), path.join(homeOf(from), name));
  }

  private get version(): Version | undefined {
    const {root, original = root, cutFrom} = this.environment;
    return cutFrom ? {root: original, cutFrom} : undefined;
  }

  /** For a folder of a translation, the folder that it translates. */
  private untranslated(folder: string): string {
    const {root, original} = this.environment;
    return original && isInside(root, folder)
      ? path.join(original, path.relative(root, folder))
      : folder;
  }

  /** Where Docusaurus looks for the file of a Markdown link or image, in its order. */
  placesOf(url: string): string[] {
    const {site} = this.environment;
    const name = localPathOf(url);
    if (!site || !name) return [];
    if (name.startsWith('@site/')) return [path.join(site.folder, name.slice('@site/'.length))];
    const folders = path.isAbsolute(name) ? site.staticFolders : [path.dirname(this.page)];
    return folders.map((folder) => path.join(folder, name));
  }

  /** The path of `file` from the page, as a URL would have it. */
  fromPage(file: string): string {
    return pathFrom(path.dirname(this.page), file);
  }

  /** Warns when `file`, its symbolic links resolved, is outside every readable folder. */
  mayRead(file: string, name: string, origin: Origin): boolean {
    if (this.ofPackages.has(file) || this.environment.gate.mayRead(file)) return true;
    this.warn('include', outsideMessage(name), origin);
    return false;
  }

  /** Sphinx takes a path from the page and docutils from the including file, so both are tried. */
  locate(name: string, origin: Origin): string | undefined {
    return (
      this.find(name) ?? (origin.file === this.page ? undefined : this.find(name, origin.file))
    );
  }

  read(name: string, origin: Origin, encoding?: string): Source | undefined {
    if (this.environment.gate.folders.length === 0) {
      this.warn('include', `cannot read "${name}": the page is in no file itself`, origin);
      return undefined;
    }
    const file = this.locate(name, origin);
    if (!file) {
      this.warn('include', `cannot read "${name}": there is no such file`, origin, {
        missing: {kind: 'file', name},
      });
      return undefined;
    }
    if (!this.mayRead(file, name, origin) || !this.withinLimits(file, origin)) return undefined;
    this.included.add(file);
    try {
      return {value: this.environment.gate.read(file, this.warn, encoding), file, line: 1};
    } catch (error) {
      this.warn('include', `cannot read "${name}": ${messageOf(error)}`, origin);
      return undefined;
    }
  }

  private withinLimits(file: string, origin: Origin): boolean {
    const fits = (): boolean => this.count <= limits.includes && this.size <= limits.includedSize;
    if (!fits()) return false;
    this.count += 1;
    this.size += statOf(file)?.size ?? 0;
    if (fits()) return true;
    const most = `${limits.includes} files and ${limits.includedSize / 1e6} MB`;
    this.warn('limit', `a page may include at most ${most}; the rest is left out`, origin);
    return false;
  }
}
