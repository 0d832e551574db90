/** What a site's config does to its Markdown pages, so that a page keeps it when it becomes MyST. */
import path from 'node:path';
import type {LoadContext} from '@docusaurus/types';
import {Gate} from '../../base/files/gate.js';
import {asRecord} from '../../base/settings/data.js';
import type {SiteMarkdown} from '../../core/extension/context.js';
import type {ContentFolder} from './content-folders.js';

/** The capitalised names in the classic theme's `MDXComponents`. */
const stockComponents = ['Head', 'Details'];

interface UsedPlugin {
  /** The name of its function. */
  name: string;
  options: Record<string, unknown>;
}

function pluginsOf(content: Record<string, unknown>): UsedPlugin[] {
  return Object.entries(content)
    .flatMap(([key, list]) => (/(remark|rehype|recma)Plugins$/i.test(key) ? list : []))
    .map((item) => {
      const [plugin, options] = [item].flat() as unknown[];
      // A config that uses `require` has the module rather than its default export.
      const attacher = typeof plugin === 'function' ? plugin : asRecord(plugin).default;
      return {
        name: typeof attacher === 'function' ? attacher.name : '',
        options: asRecord(options),
      };
    });
}

/** Whether a theme, or the site's own code, may give pages components that they do not import. */
function mayAddComponents({siteDir, siteConfig}: LoadContext): boolean {
  const {themes, presets, plugins} = siteConfig;
  const namesOf = (list: unknown[]): string[] =>
    list.filter(Boolean).map((item) => String([item].flat()[0]));
  const packages = [
    ...namesOf([...themes, ...presets]),
    ...namesOf(plugins).filter((name) => /theme/i.test(name)),
  ];
  if (packages.some((name) => !/^(@docusaurus\/|classic$)|docusaurus-myst/.test(name))) return true;
  const gate = Gate.around([siteDir]);
  const folder = path.join(siteDir, 'src');
  return gate
    .list('**/*.{js,jsx,ts,tsx}', folder)
    .some((name) => /MDX(Components|Provider)/.test(name + gate.bytes(path.join(folder, name))));
}

export function siteMarkdownOf(context: LoadContext, {kind, options}: ContentFolder): SiteMarkdown {
  const plugins = pluginsOf(options ?? {});
  const named = (pattern: RegExp): UsedPlugin | undefined =>
    plugins.find(({name}) => pattern.test(name));
  const math = named(/^remarkMath$/);
  // Any other plugin may add imports to a page.
  const isStock = options && plugins.every(({name}) => /^(remarkMath|rehypeKatex)$/.test(name));
  const {remarkRehypeOptions} = context.siteConfig.markdown;
  return {
    components: isStock && !mayAddComponents(context) ? stockComponents : undefined,
    math: math && {singleDollar: math.options.singleDollarTextMath !== false},
    katex: withOwnMacros(named(/^rehypeKatex$/)?.options),
    typesetsMath: !!named(/^rehype(Katex|MathJax)/i),
    ownFootnotes: Object.keys(remarkRehypeOptions ?? {}).some((key) =>
      /^(footnote|clobber)/.test(key),
    ),
    listsPages: kind === 'blog',
  };
}

/** A copy, since KaTeX writes the macros that formulas define into the object that it is given. */
const withOwnMacros = (options?: Record<string, unknown>): SiteMarkdown['katex'] =>
  options && {...options, macros: {...asRecord(options.macros)} as Record<string, string>};
