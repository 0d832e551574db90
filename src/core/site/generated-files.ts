/** The page files of one docs folder, for generating others beside them. Only ours are ever changed. */
import fs from 'node:fs';
import path from 'node:path';
import {isTaken, writeAtomically} from '../../base/files/paths.js';
import type {PageText} from '../extension/pages.js';
import {pagesGlob, type OpenFolder} from './folder.js';
import {isOurs} from './generated-mark.js';
import {hashText} from './hash.js';

export class PagesOnDisk {
  private found?: Map<string, string>;

  constructor(private readonly folder: OpenFolder) {}

  /** The text of each, by its path from the docs folder. They are read when first asked for. */
  private get texts(): Map<string, string> {
    const {root, environment} = this.folder;
    const {gate, registry} = environment;
    // Notebooks can be large, and are never generated.
    const textOf = (name: string): string =>
      name.endsWith('.ipynb') ? '' : gate.bytes(path.join(root, name)).toString();
    this.found ??= new Map(
      gate
        .list(pagesGlob(registry), root, ['**/node_modules/**', '_build/**'])
        .map((name) => [name, textOf(name)]),
    );
    return this.found;
  }

  /** The pages that are not ours to replace. */
  written(): PageText[] {
    return [...this.texts]
      .map(([name, text]) => ({path: name, text}))
      .filter((page) => !isOurs(page));
  }

  /** Writes `pages` where they differ from the disk, and removes the generated pages that are not among them. */
  replaceGenerated(pages: Map<string, string>, cacheFolder: string): void {
    const {root} = this.folder;
    // This file says that the folder has had generated pages. Other folders are not searched for old ones.
    const note = path.join(cacheFolder, 'generated', hashText(root));
    if (pages.size === 0 && !isTaken(note)) return;
    if (!isTaken(note)) writeAtomically(note, root);
    const ours = new Map([...this.texts].filter(([name, text]) => isOurs({path: name, text})));
    for (const name of ours.keys()) {
      if (!pages.has(name)) removeWithEmptyFolders(path.join(root, name), root);
    }
    for (const [name, text] of pages) {
      const file = path.join(root, name);
      // Where names ignore case, the file may be another page's.
      const mayWrite = ours.has(name) ? ours.get(name) !== text : !isTaken(file);
      if (mayWrite) writeAtomically(file, text);
    }
    if (pages.size === 0) fs.rmSync(note);
  }
}

function removeWithEmptyFolders(file: string, root: string): void {
  fs.rmSync(file);
  let folder = path.dirname(file);
  for (; folder !== root && fs.readdirSync(folder).length === 0; folder = path.dirname(folder)) {
    fs.rmdirSync(folder);
  }
}
