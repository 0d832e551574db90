// Compiles a page with Docusaurus's own loader, and again with a role added and our tree in its place.
import {createRequire} from 'node:module';
import path from 'node:path';
import {listFolder} from '../../src/core/site/bare.js';
import {mystOptions, pluginSyntax, startJob} from '../../src/hosts/docusaurus/pipeline.js';
import {createSite} from './registry.js';

const require = createRequire(import.meta.url);
const {default: loader} = require('@docusaurus/mdx-loader');
const {createProcessors} = require('@docusaurus/mdx-loader/lib/processor.js');
const {DEFAULT_PARSE_FRONT_MATTER: parseFrontMatter} = require('@docusaurus/utils');

const addedRole = '\n\nH{sub}`2`O\n';

/** A hast or JSX node as text. It leaves out addresses, imports, and the ids and grammars that MyST adds. */
function shapeOf(node) {
  const name = node.tagName ?? node.name ?? '';
  if (node.type === 'text') return node.value;
  if (node.type.endsWith('Expression')) return /^\s*\/\*/.test(node.value) ? '' : `{${node.value}}`;
  if (!node.children || name.startsWith('Myst_Anchor')) return '';
  const inside = node.children.map(shapeOf).join('');
  if (node.type === 'root') return inside;
  const props = [
    ...Object.entries(node.properties ?? {}),
    ...(node.attributes ?? []).map(({name, value}) => [name, value?.value ?? value]),
  ].filter(
    ([key, value]) =>
      value !== undefined && !/^(href|src|target|language|data-noBroken.*)$/.test(key),
  );
  const written = props.map(([key, value]) => ` ${key}=${JSON.stringify(value)}`).sort();
  return `<${name}${written.join('')}>${inside}</${name}>`;
}

const tidy = (shape) =>
  shape
    .replace('<p>H<sub>2</sub>O</p>', '')
    .replace(/\n{2,}/g, '\n')
    .trim();

/** `content` has a content plugin's options, and `markdown` the site's. */
export async function compilers(root, {content = {}, markdown = {}, siteMarkdown} = {}) {
  let shape;
  const stock = {
    siteDir: root,
    staticDirs: [],
    admonitions: true,
    ...content,
    rehypePlugins: [...(content.rehypePlugins ?? []), () => (tree) => void (shape = shapeOf(tree))],
    markdownConfig: {
      format: 'mdx',
      emoji: true,
      anchors: {maintainCase: false},
      mdx1Compat: {comments: true, admonitions: true, headingIds: true},
      hooks: {onBrokenMarkdownLinks: 'ignore', onBrokenMarkdownImages: 'ignore'},
      parseFrontMatter,
      ...markdown,
    },
  };
  const ours = mystOptions(stock, []);
  for (const options of [stock, ours]) options.processors = await createProcessors({options});

  const compile = (options, file, text, start = (call) => call()) =>
    new Promise((resolve, reject) => {
      const done = (error) => (error ? reject(error) : resolve(tidy(shape)));
      const bundler = {
        resourcePath: file,
        _compiler: {name: 'server'},
        getOptions: () => options,
        async: () => done,
      };
      start(() => loader.call(bundler, text));
    });

  return {
    before: (name, text) => compile(stock, path.join(root, name), text),
    async after(name, text) {
      const file = path.join(root, name);
      const host = {options: {}, folder: root, configFile: file};
      const site = createSite(host, {keepsTrees: true, siteMarkdownOf: () => siteMarkdown});
      const stored = site.store.get(file, site.folderOf({root}), text + addedRole);
      site.update([{...listFolder(root, site), pages: [{file, url: '/page'}]}]);
      const job = {
        frontMatter: {},
        read: () => site.resolved(stored, {extra: pluginSyntax(content)(text)}),
        request: (asset) => asset.file,
      };
      const shape = await compile(ours, file, '', (call) => startJob(job, call));
      return {shape, warnings: site.warnings().map(({type, message}) => `${type}: ${message}`)};
    },
  };
}
