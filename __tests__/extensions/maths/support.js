import {load} from 'cheerio';
import {render} from '../../support/render.js';

/** A page's formulas, each with the engine that set it and what it shows, and the page's links. */
export function maths(source, options) {
  const {html, warnings, messages} = render(source, options);
  const $ = load(html, null, false);
  const shown = (node) => node.text().replace(/[\s\u200b\u2061]/g, '');
  const formulas = $('span.math, .myst-math-error')
    .toArray()
    .map((element) => {
      const node = $(element);
      const engine = node.is('code') ? 'none' : node.has('[data-tex]').length ? 'mathjax' : 'katex';
      const tags = node.find('.katex-html .tag .text, mlabeledtr > mtd:first-child');
      const numbers = [...node.next('.myst-number'), ...tags].map((one) => shown($(one)));
      const mathml = node.find('math').clone();
      mathml.find('annotation').remove();
      return {engine, numbers, text: shown(mathml), node};
    });
  const links = $('a[href]')
    .toArray()
    .map((link) => `${$(link).text()} -> ${link.attribs.href.replace('/index#', '#')}`);
  return {$, formulas, links, warnings, messages};
}
