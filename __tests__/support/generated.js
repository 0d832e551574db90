import {load} from 'cheerio';
import {render} from './render.js';

/** Reads a project whose pages are partly generated. `page(name)` gives ways to ask what is on one. */
export function project(files, {index = 'Home\n====\n', file = 'index.rst', ...options} = {}) {
  const {html, pages, warnings, messages} = render(index, {files, file, ...options});
  const all = {...pages, [file]: html};
  function page(name) {
    const $ = load(all[name].replace(/<\/(p|dt|dd|li|td)>/g, '$&\n'), null, false);
    const textOf = (node) => $(node).text().replace(/\s+/g, ' ').trim();
    const texts = (selector) => $(selector).toArray().map(textOf);
    return {
      texts,
      text: textOf($.root()),
      headings: texts('h1, h2, h3'),
      signatures: texts('.myst-signature'),
      rows: texts('.myst-summary tr'),
      links: $('a[href]')
        .toArray()
        .map((node) => `${textOf(node)} -> ${node.attribs.href}`),
    };
  }
  // The indexes come with any Python module, and have tests of their own.
  const names = Object.keys(pages).filter((name) => !/(gen|py-mod)index\.md$/.test(name));
  return {names: names.sort(), page, warnings, messages};
}

/** A `conf.py` that finds the packages beside it. */
export const conf = (extensions, ...lines) =>
  [
    'import os, sys',
    "sys.path.insert(0, os.path.abspath('.'))",
    `extensions = ${JSON.stringify(extensions)}`,
    ...lines,
  ].join('\n');
