/**
 * Docusaurus imports a page by its path, in which a bundler takes `!`, `?` and `#` for its own syntax.
 * The bundler is given a copy of such a page under a plain name, and our loader compiles the original.
 */
import fs from 'node:fs';
import path from 'node:path';
import {pathFrom} from '../../base/files/paths.js';
import {hashText} from '../../core/site/hash.js';
import {successorOf, type State} from './state.js';

/** The part of webpack's and Rspack's compilers that we use. */
interface Hook<Value> {
  tap(name: string, listener: (value: Value) => void): void;
}
export interface CompilerHooks {
  hooks: {
    normalModuleFactory: Hook<{hooks: {beforeResolve: Hook<{request: string; context: string}>}}>;
  };
}

export class PageCopies {
  /** What to import in the place of each `@site/` path. */
  private readonly requests = new Map<string, string>();
  /** Each copy has a folder to itself, and this gives the page for that folder. */
  private readonly originals = new Map<string, string>();
  private readonly written = new Map<string, string>();

  constructor(private readonly state: State) {}

  private write(): void {
    const {site, context} = successorOf(this.state);
    const {siteDir, generatedFilesDir} = context;
    for (const file of site.stamps.keys()) {
      const name = /[!?#]/.test(file) ? pathFrom(siteDir, file) : '';
      if (!/[!?#]/.test(name)) continue;
      const {raw, folder} = site.store.peek(file)!;
      const id = hashText(name);
      const home = path.join(generatedFilesDir, 'docusaurus-myst', 'copies', id);
      fs.mkdirSync(home, {recursive: true});
      const copy = path.join(fs.realpathSync(home), `page${path.extname(file)}`);
      if (this.written.get(copy) !== raw) fs.writeFileSync(copy, raw);
      this.written.set(copy, raw);
      // The name before `!=!` selects the rule, which is that of the page's content plugin.
      const seeming = path.join(folder.root, id + path.extname(file));
      this.requests.set(`@site/${name}`, `${seeming}!=!${copy}`);
      this.originals.set(path.dirname(copy), file);
    }
  }

  /** The page that `file` is a copy of. */
  originalOf(file: string): string | undefined {
    return this.originals.get(path.dirname(file));
  }

  apply({hooks}: CompilerHooks): void {
    hooks.normalModuleFactory.tap('MystPageCopies', (factory) => {
      this.write();
      // Rspack would have to call into JavaScript for every import of the site.
      if (this.requests.size === 0) return;
      factory.hooks.beforeResolve.tap('MystPageCopies', (data) => {
        // A blog's list pages add a query to the path.
        const [name = '', query = ''] = data.request.split(/(?=\?truncated=true$)/);
        if (this.requests.has(name)) data.request = this.requests.get(name) + query;
        // The page's own imports start from where it really is.
        const original = this.originals.get(data.context);
        if (original) data.context = path.dirname(original);
      });
    });
  }
}
