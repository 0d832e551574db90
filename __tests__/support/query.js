import {load} from 'cheerio';
import {walk} from '../../src/base/tree/walk.js';
import {render} from './render.js';

/** A directive in a fence long enough to hold others. */
export const fence = (opening, ...lines) => {
  const marks = '`'.repeat(
    Math.max(2, ...(lines.join('\n').match(/`+/g) ?? []).map((run) => run.length)) + 1,
  );
  return [marks + opening, ...lines, marks, ''].join('\n');
};

const spaced = (html) => html.replace(/<\/(p|dt|dd|li)>/g, '$&\n');

/** Renders a page, and gives ways to ask what is on it. Links within it show as `#id`. */
export function query(source, options) {
  const {html, warnings, messages, tree} = render(source, options);
  const $ = load(spaced(html), null, false);
  const each = (selector, read) =>
    $(selector)
      .toArray()
      .map((node) => read($(node)));
  const squeezed = (node) => node.text().replace(/\s+/g, ' ').trim();
  const code = [];
  const components = {};
  walk(tree.children, ({type, value, lang, meta, name, props}) => {
    if (type === 'mystComponent') (components[name] ??= []).push(props);
    if (type === 'code') code.push({value, lang, ...(meta && {meta})});
  });
  return {
    html,
    warnings,
    messages,
    code,
    components,
    text: squeezed($.root()),
    texts: (selector) => each(selector, squeezed),
    exactTexts: (selector) => each(selector, (node) => node.text()),
    attributes: (selector, name) => each(selector, (node) => node.attr(name)),
    ids: each('[id]', (node) => node.attr('id')),
    links: each(
      'a[href]',
      (node) => `${squeezed(node)} -> ${node.attr('href').replace('/index#', '#')}`,
    ),
  };
}
