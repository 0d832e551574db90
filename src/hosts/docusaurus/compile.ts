/** Compiles one file for the bundler: a MyST page with our tree, any other exactly as Docusaurus would. */
import fs from 'node:fs';
import path from 'node:path';
import type * as Utils from '@docusaurus/utils';
import {requireHere} from '../../base/files/libraries.js';
import type {StoredPage} from '../../core/site/store.js';
import {assetRequests, gatedAssets} from './assets.js';
import type {PageCopies} from './copies.js';
import {withoutStockExports} from './exports.js';
import {completed, ownFrontMatter, unwrapped} from './front-matter.js';
import {withGuards} from './guards.js';
import type {MagicComment} from './magic-comments.js';
import {fromDocusaurus} from './modules.js';
import {hasPlugins, mystOptions, pluginSyntax, startJob, type MdxOptions} from './pipeline.js';
import {successorOf, type State} from './state.js';
import {withTocEntries} from './toc-entries.js';

type Done = (error: unknown, code?: string) => void;

/** What webpack and Rspack both give a loader. */
export interface LoaderContext {
  resource: string;
  resourcePath: string;
  resourceQuery: string;
  _compiler?: {name?: string};
  async(): Done;
  getOptions(): unknown;
  addDependency(file: string): void;
  addMissingDependency(file: string): void;
  addContextDependency(folder: string): void;
}

export type Loader = (bundler: LoaderContext, source: string) => Promise<string>;

export function createLoader(
  stockPath: string,
  stock: MdxOptions,
  first: State,
  copies: PageCopies,
): Loader {
  const {context} = first;
  const stockLoader = (
    requireHere(stockPath) as {default: (this: LoaderContext, source: string) => void}
  ).default;
  const utils = fromDocusaurus<typeof Utils>('@docusaurus/utils', context.siteDir);
  const parseFrontMatter = unwrapped(stock.markdownConfig.parseFrontMatter);
  const plainOptions = {...stock, markdownConfig: {...stock.markdownConfig, parseFrontMatter}};
  let syntaxFor: ReturnType<typeof pluginSyntax> | undefined;
  let options: Promise<MdxOptions> | undefined;
  /** Pages that one of the two compilers has made, kept until the other asks for them. */
  const shared = new Map<string, Promise<string>>();
  const mayShare =
    process.env.NODE_ENV === 'production' && !stock.crossCompilerCache && !hasPlugins(stock);

  const callStock = (bundler: LoaderContext, given: MdxOptions, source: string, done: Done): void =>
    stockLoader.call(
      Object.create(bundler, {
        getOptions: {value: () => given},
        // Before 3.6, the loader keeps its processors by this.
        query: {value: given},
        async: {value: () => done},
      }),
      source,
    );
  const awaited = (start: (done: Done) => void): Promise<string> =>
    new Promise((resolve, reject) =>
      start((error, code) => (error ? reject(error) : resolve(code!))),
    );

  async function makeOptions(): Promise<MdxOptions> {
    const {prism, tableOfContents} = context.siteConfig.themeConfig as {
      tableOfContents?: {maxHeadingLevel?: number};
      prism?: {additionalLanguages?: string[]; magicComments?: MagicComment[]};
    };
    const base = mystOptions(stock, prism?.additionalLanguages ?? []);
    const made = withGuards(withTocEntries(base, tableOfContents?.maxHeadingLevel), {
      magicComments: prism?.magicComments ?? [],
      isForeign: (file) => !!successorOf(first).site.store.peek(file)?.folder.settingsFile,
    });
    // Left to the stock loader, each of the pages that start together would make its own.
    const {createProcessors} = requireHere(path.join(path.dirname(stockPath), 'processor.js'));
    const createAssets =
      stock.createAssets &&
      gatedAssets(stock.createAssets, (page) => {
        const {site, folders} = successorOf(first);
        return site.folderOf(folders.of(page), page).environment.gate;
      });
    return {...made, createAssets, processors: await createProcessors?.({options: made})};
  }

  async function compile(
    bundler: LoaderContext,
    {site, folders}: State,
    stored: StoredPage,
    start?: string,
  ): Promise<string> {
    const {file, text, raw} = stored;
    const given = {
      filePath: file,
      fileContent: raw,
      defaultParseFrontMatter: utils.DEFAULT_PARSE_FRONT_MATTER,
    };
    const own = await ownFrontMatter(stored, parseFrontMatter, given);
    const isPage = !stock.isMDXPartial?.(file) && !site.project.pageOf(file)?.isPartial;
    const place = {kind: folders.of(file).kind, siteDir: context.siteDir};
    const frontMatter = isPage ? completed(own, stored, place) : {...own.frontMatter};
    // Under CI, Docusaurus stops at a partial that has front matter, and this key is for us alone.
    if (!isPage) delete frontMatter.myst;
    // The page has been parsed in the format that it asked for, and the loader rejects any other value.
    if ('mdx' in frontMatter) frontMatter.mdx = {format: 'mdx'};
    const source = stored.summary!.frontMatter ? '' : (start ?? text);
    const job = {
      frontMatter,
      read: () =>
        site.resolved(stored, {text: start, extra: (syntaxFor ??= pluginSyntax(stock))(text)}),
      request: assetRequests(context.siteDir, bundler._compiler?.name === 'server'),
    };
    const ready = await (options ??= makeOptions());
    return withoutStockExports(
      await awaited((done) => startJob(job, () => callStock(bundler, ready, source, done))),
    );
  }

  return async (given, received) => {
    const original = copies.originalOf(given.resourcePath);
    const bundler: LoaderContext = original
      ? Object.create(given, {resourcePath: {value: original}})
      : given;
    const state = successorOf(first);
    const {site, stamps, folders} = state;
    const file = bundler.resourcePath;
    // A blog's list pages ask for each post again, cut off at its marker.
    const isCut = bundler.resourceQuery.includes('truncated');
    if (original) bundler.addDependency(original);
    // While serving, a copy may be one edit behind its page.
    const whole = isCut || original ? fs.readFileSync(file, 'utf8') : received;
    const source = isCut ? received : whole;
    const {stored, changed} = site.refresh(file, whole, folders.of(file));
    if (changed.length > 0) {
      stamps.write(site.stamps, changed);
      state.reporter.report(site.warnings());
    }
    bundler.addDependency(stamps.shared);
    if (!stored.summary) return awaited((done) => callStock(bundler, plainOptions, source, done));

    bundler.addDependency(stamps.of(file));
    for (const [other, exists] of stored.summary.dependencies) {
      const add = other.endsWith(path.sep) ? 'addContextDependency' : 'addDependency';
      bundler[exists ? add : 'addMissingDependency'](path.resolve(other));
    }

    const earlier = shared.get(bundler.resource);
    if (earlier && shared.delete(bundler.resource)) {
      // Only the client's compiler writes assets, so a page that has any differs between the two.
      if (!/(asset|file|url)-loader/.test(await earlier)) return earlier;
    }
    const code = compile(
      bundler,
      state,
      stored,
      isCut ? site.store.textOf(file, source) : undefined,
    );
    if (mayShare && !earlier) shared.set(bundler.resource, code);
    return code;
  };
}
