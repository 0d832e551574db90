import {load} from 'cheerio';
import {render} from './render.js';

export const bib = `
@article{tides, author = {M{\\"u}ller, A. and Stone, B.}, title = {On {Tides}}, journal = {Sea},
  year = 1999, doi = {10.1000/T}}
@book{waves, author = {van Dam, C. and Eel, D. and Fry, E.}, title = {Waves}, year = 2001}
@book{idle, author = {Idle, F.}, title = {Unread}, year = 2002}
`;

/** A directive in a colon fence. */
export const directive = (opening, ...lines) => `:::${[opening, ...lines].join('\n')}\n:::\n\n`;

/** As `render`, in a project that has `bib`, with ways to look into the page. */
export function read(source, {files, ...options} = {}) {
  const result = render(source, {
    bibtexBibfiles: ['refs.bib'],
    ...options,
    files: {'refs.bib': bib, ...files},
  });
  const $ = load(result.html);
  const all = (selector, pick) =>
    $(selector)
      .toArray()
      .map((node) => pick($(node)));
  const texts = (selector) => all(selector, (node) => node.text().trim());
  const links = (selector = 'a') =>
    all(selector, (node) => `${node.text()} -> ${node.attr('href')}`);
  return {...result, $, texts, links};
}
