/** Puts our loader in the place of Docusaurus's MDX loader. There is no API for adding a remark plugin. */
import {fileURLToPath} from 'node:url';
import {isRecord} from '../../base/settings/data.js';
import {suffixPattern} from '../../core/extension/registry.js';
import {createLoader, type Loader} from './compile.js';
import {PageCopies, type CompilerHooks} from './copies.js';
import {supported} from './modules.js';
import type {MdxOptions} from './pipeline.js';
import type {State} from './state.js';

interface Compiler extends CompilerHooks {
  options: {module: {rules: unknown[]}};
}

const ourLoader = fileURLToPath(new URL('loader.cjs', import.meta.url));

const isStock = (use: unknown): use is {loader: string; options: MdxOptions} =>
  isRecord(use) &&
  /[\\/+]mdx-loader[\\/]/.test(String(use.loader)) &&
  isRecord(use.options) &&
  'markdownConfig' in use.options;

/**
 * This is a bundler plugin, because Docusaurus adds its rule for other Markdown files after every
 * `configureWebpack`.
 */
export class MystRules {
  /** The client and the server share their rules' options, and so they also share one loader. */
  private readonly loaders = new WeakMap<MdxOptions, Loader>();
  private readonly copies: PageCopies;

  constructor(private readonly state: State) {
    this.copies = new PageCopies(state);
  }

  apply(compiler: Compiler): void {
    const {module} = compiler.options;
    const rules = module.rules.map((rule) => this.patched(rule));
    if (rules.every((rule, index) => rule === module.rules[index])) {
      throw new Error(`Found no rule that uses @docusaurus/mdx-loader; ${supported}.`);
    }
    module.rules = rules;
    this.copies.apply(compiler);
  }

  private patched(rule: unknown): unknown {
    if (!isRecord(rule) || !Array.isArray(rule.use) || !rule.use.some(isStock)) return rule;
    const use = rule.use.map((item: unknown) => {
      if (!isStock(item)) return item;
      if (!this.loaders.has(item.options))
        this.loaders.set(
          item.options,
          createLoader(item.loader, item.options, this.state, this.copies),
        );
      return {loader: ourLoader, options: {load: this.loaders.get(item.options)}};
    });
    // A content plugin's rule, which may now be given notebooks and reStructuredText.
    const isContent = !!rule.include && String(rule.test) === String(/\.mdx?$/i);
    return {...rule, use, ...(isContent && {test: this.pageSuffix()})};
  }

  private pageSuffix(): RegExp {
    const {site, folders} = this.state;
    const registries = folders.all().map((folder) => site.folderOf(folder).environment.registry);
    return suffixPattern([
      ...new Set([site.host.registry, ...registries].flatMap(({pageSuffixes}) => pageSuffixes)),
    ]);
  }
}
