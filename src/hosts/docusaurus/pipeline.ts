/** Docusaurus's own MDX pipeline, with a tree that we have read in the place of its parser. */
import {fileURLToPath} from 'node:url';
import type {LoadContext} from '@docusaurus/types';
import type {Root as Hast} from 'hast';
import type {Root} from 'mdast';
import {unified, type PluggableList, type Plugin, type Processor} from 'unified';
import type {VFile} from 'vfile';
import {walk} from '../../base/tree/walk.js';
import type {ParsedPage} from '../../core/page/types.js';
import {renderJsx, type AssetRequest} from '../../core/render/jsx.js';
import {addGrammars} from '../../core/render/languages.js';
import {slotsToProps} from '../../core/render/slots.js';
import {settleUnclaimed} from '../../core/render/unclaimed.js';
import {directiveSyntax, syntaxOf} from '../../core/syntax/others.js';
import type {Syntax} from '../../core/syntax/types.js';
import type {CreateAssets} from './assets.js';
import {supported} from './modules.js';

/** The options of `@docusaurus/mdx-loader` that we touch. */
export interface MdxOptions {
  markdownConfig: LoadContext['siteConfig']['markdown'];
  beforeDefaultRemarkPlugins?: PluggableList;
  remarkPlugins?: PluggableList;
  beforeDefaultRehypePlugins?: PluggableList;
  rehypePlugins?: PluggableList;
  recmaPlugins?: PluggableList;
  isMDXPartial?(file: string): boolean;
  createAssets?: CreateAssets;
  processors?: unknown;
  crossCompilerCache?: unknown;
}

/** One page on its way through the pipeline. */
export interface Job {
  frontMatter: Record<string, unknown>;
  /** Gives the resolved page. It is not called when the other compiler's result is used. */
  read(): ParsedPage;
  request: AssetRequest;
  page?: ParsedPage;
  hasHtml?: boolean;
}

/** Jobs by their front matter, which is the one object that Docusaurus's loader hands on to the pipeline. */
const jobs = new WeakMap<object, Job>();
let starting: Job | undefined;

/** Runs a job. `start` calls Docusaurus's loader, which asks for the front matter before it first waits. */
export function startJob(job: Job, start: () => void): void {
  jobs.set(job.frontMatter, job);
  starting = job;
  try {
    start();
  } finally {
    starting = undefined;
  }
}

function found(job: Job | undefined): Job {
  if (!job) throw new Error(`@docusaurus/mdx-loader does not work as expected; ${supported}.`);
  return job;
}

const jobOf = (file: VFile): Job => found(jobs.get(file.data.frontMatter as object));

const grammars = fileURLToPath(new URL('../../theme/client/grammars.js', import.meta.url));

function remarkFirst(this: Processor) {
  this.parser = (_, file) => (jobOf(file).page = jobOf(file).read()).tree;
  // Rendering waits until MDX has marked the writer's own JSX, which is not looked up in the theme.
  return (tree: Root, file: VFile): void =>
    renderJsx(tree, jobOf(file).page!.settings, jobOf(file).request);
}

const remarkLast = (loaded: readonly string[]) => (tree: Root, file: VFile) => {
  settleUnclaimed(tree);
  addGrammars(tree, {loaded, loader: grammars});
  walk(tree.children, (node) => void (node.type === 'html' && (jobOf(file).hasHtml = true)));
};

/** Parses any raw HTML that a plugin of the site has added. The page's own HTML is elements by now. */
const rehypeFirst: Plugin<[], Hast> = () => async (tree, file) => {
  if (!jobOf(file).hasHtml) return tree;
  const {raw} = await import('hast-util-raw');
  const passThrough = [
    'mdxFlowExpression',
    'mdxJsxFlowElement',
    'mdxJsxTextElement',
    'mdxTextExpression',
    'mdxjsEsm',
  ];
  return raw(tree, {passThrough, file}) as Hast;
};

const rehypeLast: Plugin<[], Hast> = () => slotsToProps;

export function mystOptions(stock: MdxOptions, loadedLanguages: readonly string[]): MdxOptions {
  return {
    ...stock,
    processors: undefined,
    markdownConfig: {
      ...stock.markdownConfig,
      format: 'mdx',
      // The site's preprocessor has run, and Docusaurus's own would rewrite code blocks.
      preprocessor: undefined,
      mdx1Compat: {comments: false, admonitions: false, headingIds: false},
      parseFrontMatter: async () => ({frontMatter: found(starting).frontMatter, content: ''}),
    },
    beforeDefaultRemarkPlugins: [remarkFirst, ...(stock.beforeDefaultRemarkPlugins ?? [])],
    remarkPlugins: [...(stock.remarkPlugins ?? []), [remarkLast, loadedLanguages]],
    beforeDefaultRehypePlugins: [rehypeFirst, ...(stock.beforeDefaultRehypePlugins ?? [])],
    rehypePlugins: [...(stock.rehypePlugins ?? []), rehypeLast],
  };
}

/** Gives the syntax that a page needs for the site's remark plugins to work on it, if it needs any. */
export function pluginSyntax({
  beforeDefaultRemarkPlugins = [],
  remarkPlugins = [],
}: MdxOptions): (text: string) => Syntax[] | undefined {
  const plugins = [...beforeDefaultRemarkPlugins, ...remarkPlugins];
  if (plugins.length === 0) return () => undefined;
  const own = syntaxOf(unified().use(plugins).freeze());
  return (text) => {
    const all = /(?<!:)::?\p{L}/u.test(text) ? [directiveSyntax(), ...own] : own;
    return all.length > 0 ? all : undefined;
  };
}

export const hasPlugins = (options: MdxOptions): boolean =>
  [
    options.beforeDefaultRemarkPlugins,
    options.remarkPlugins,
    options.beforeDefaultRehypePlugins,
    options.rehypePlugins,
    options.recmaPlugins,
  ].some((list) => list?.length);
