import {render} from '../../support/render.js';

/** Leaves out what is not the reader's doing: ids, anchors, previews and line breaks around tags. */
export const bare = (html) =>
  html
    .replace(/<span id="[^"]*"[^>]*><\/span>/g, '')
    .replace(/ (id|data-[\w-]+)(="[^"]*")?/g, '')
    .replace(/\n(?=<)|(?<=>)\n/g, '')
    .trim();

export function renderRst(source, options) {
  const result = render(source, {file: 'index.rst', ...options});
  return {...result, full: result.html, html: bare(result.html)};
}

/** Tests rows of a name, a source, its HTML, and the line and type of each warning. */
export function cases(rows) {
  test.each(rows.map(([name, ...rest]) => [name, rest]))('%s', (_, [source, html, ...warnings]) => {
    expect(renderRst(source)).toMatchObject({
      html,
      warnings: warnings.map((warning) => `index.rst:${warning}`),
    });
  });
}
