/** The other files that a page names: where they are, and whether it may have them. */
import fs from 'node:fs';
import path from 'node:path';
import {readText} from '../files/decode.js';
import {findFile, isInside, pathFrom, statOf} from '../files/paths.js';
import {limits} from '../settings/limits.js';
import type {Origin, Source} from '../tree/nodes.js';
import {messageOf, type Warn} from '../warnings/types.js';
import type {Environment} from './types.js';

export class PageFiles {
  readonly dependencies = new Set<string>();
  private count = 0;
  private size = 0;

  constructor(
    private readonly page: string,
    private readonly environment: Environment,
    private readonly warn: Warn,
  ) {}

  /** The file at one of these absolute paths. The page depends on each up to that one. */
  firstOf(places: string[]): string | undefined {
    for (const place of places) {
      const file = findFile(place);
      this.dependencies.add(file ?? place);
      if (file) return file;
    }
    return undefined;
  }

  /** Takes `name` from the folder of `from`, or from the docs folder when it starts with `/`. */
  find(name: string, from = this.page): string | undefined {
    const {root, original} = this.environment;
    const written = name.replaceAll('\\', '/');
    const file = path.join(written.startsWith('/') ? root : path.dirname(from), written);
    return this.firstOf(original ? [file, path.join(original, path.relative(root, file))] : [file]);
  }

  /** The path of `file` from the page, as a URL would have it. */
  fromPage(file: string): string {
    return pathFrom(path.dirname(this.page), file);
  }

  /** Warns when `file`, its symbolic links resolved, is outside every readable folder. */
  mayRead(file: string, name: string, origin: Origin): boolean {
    const real = fs.realpathSync(file);
    if (this.environment.readable.some((folder) => isInside(folder, real))) return true;
    const remedy = 'add its folder to the "allowedFolders" option';
    this.warn('include', `"${name}" is outside the repository; to use it, ${remedy}`, origin);
    return false;
  }

  /** Sphinx takes a path from the page and docutils from the including file, so both are tried. */
  locate(name: string, origin: Origin): string | undefined {
    return (
      this.find(name) ?? (origin.file === this.page ? undefined : this.find(name, origin.file))
    );
  }

  read(name: string, origin: Origin, encoding?: string): Source | undefined {
    if (this.environment.readable.length === 0) {
      this.warn('include', `cannot read "${name}": the page is in no file itself`, origin);
      return undefined;
    }
    const file = this.locate(name, origin);
    if (!file) {
      this.warn('include', `cannot read "${name}": there is no such file`, origin);
      return undefined;
    }
    if (!this.mayRead(file, name, origin) || !this.withinLimits(file, origin)) return undefined;
    try {
      return {value: readText(file, this.warn, encoding), file, line: 1};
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
