// Reads a docs folder as a build does, and gives a page as plain HTML, without Docusaurus.
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import {htmlOf} from '../../src/core/render/html.js';
import {renderSemantic} from '../../src/core/render/semantic.js';
import {listFolder} from '../../src/core/site/bare.js';
import {writeFiles} from './files.js';
import {createSite} from './registry.js';

function inFolder(files, use) {
  const root = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'myst-')));
  const remove = () => fs.rmSync(root, {recursive: true});
  writeFiles(root, files);
  let result;
  try {
    result = use(root);
    return result instanceof Promise ? result.finally(remove) : result;
  } finally {
    if (!(result instanceof Promise)) remove();
  }
}

const siteIn = (root, options) =>
  createSite({
    options: {pages: 'all', ...options},
    folder: root,
    configFile: path.join(root, 'config.js'),
  });

function results(site, root) {
  const relative = (file) => path.relative(root, file);
  const found = site.warnings();
  const page = (file) => {
    const {tree, settings} = site.resolved(site.store.peek(path.join(root, file)));
    const resolved = structuredClone(tree);
    renderSemantic(tree, {
      settings,
      standIns: site.host.registry.standIns,
      urlOf: (asset) => relative(asset.file),
    });
    return {html: htmlOf(tree), tree: resolved};
  };
  return {
    page,
    warnings: found.map(({file, line, type}) => `${relative(file)}:${line} ${type}`),
    messages: found.map(({message}) => message),
  };
}

/**
 * The page `file`, whose text is `source`, in a folder with `files` and with the given plugin options.
 * `tree` is resolved but still has its components. `pages` has the HTML of the other pages.
 */
export function render(source, {files = {}, file = 'index.md', ...options} = {}) {
  return inFolder({...files, [file]: source}, (root) => {
    const site = siteIn(root, options);
    const listing = listFolder(root, site);
    site.update([listing]);
    const {page, warnings, messages} = results(site, root);
    const others = listing.pages
      .filter((one) => site.store.peek(one.file).summary)
      .map((one) => path.relative(root, one.file));
    const pages = Object.fromEntries(
      others.filter((name) => name !== file).map((name) => [name, page(name).html]),
    );
    return {...page(file), warnings, messages, pages};
  });
}

/** As `render`, with the `inventories` option loaded. */
export function renderLinked(source, {files = {}, file = 'index.md', ...options} = {}) {
  return inFolder({...files, [file]: source}, async (root) => {
    const site = siteIn(root, options);
    await site.link([listFolder(root, site)]);
    const {page, warnings, messages} = results(site, root);
    return {...page(file), warnings, messages};
  });
}
