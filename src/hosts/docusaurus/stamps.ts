/**
 * The bundler compiles a page again only when a file that it depends on changes. So each MyST page
 * depends on a stamp: a small file that is rewritten when anything that it takes from elsewhere does.
 */
import fs from 'node:fs';
import path from 'node:path';
import {hashText} from '../../core/site/hash.js';

export class Stamps {
  /** The stamp of the settings. Every page depends on it, since the settings decide which pages are MyST. */
  readonly shared: string;
  private written?: Map<string, string>;

  constructor(private readonly folder: string) {
    this.shared = path.join(folder, 'settings');
  }

  of(page: string): string {
    return path.join(this.folder, hashText(page));
  }

  /**
   * Writes the stamps that differ. `stamps` has every MyST page, and only the pages in `changed` are
   * compared.
   */
  write(stamps: ReadonlyMap<string, string>, changed: string[], settings?: string): void {
    const isFirst = !this.written;
    const written = (this.written ??= this.readAll());
    const put = (file: string, content: string): void => {
      if (written.get(file) !== content) fs.writeFileSync(file, content);
      written.set(file, content);
    };
    if (settings !== undefined) put(this.shared, settings);
    for (const page of changed) if (stamps.has(page)) put(this.of(page), stamps.get(page)!);
    if (!isFirst) return;

    // Nothing vouches for the others any longer, so whatever depends on one must be compiled again.
    const known = new Set([this.shared, ...[...stamps.keys()].map((page) => this.of(page))]);
    for (const file of written.keys()) {
      if (!known.has(file) && written.delete(file)) fs.rmSync(file, {force: true});
    }
  }

  private readAll(): Map<string, string> {
    fs.mkdirSync(this.folder, {recursive: true});
    const files = fs.readdirSync(this.folder).map((name) => path.join(this.folder, name));
    return new Map(files.map((file) => [file, fs.readFileSync(file, 'utf8')]));
  }
}
