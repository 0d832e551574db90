/** Many docstrings on one page may each cite their own `[1]_`, so numpydoc gives each a prefix. */
import {createHash} from 'node:crypto';
import type {Root} from 'mdast';
import {walk} from '../../base/tree/walk.js';
import {lineAt, type Line} from '../../base/writing/lines.js';

const definition = /^\s*\.\. +\[([\w.-]+)\]/;

/** The prefix is numpydoc's, so that links to a citation on a Sphinx site still lead to it. */
export function prefixCitations(lines: Line[], fullName: string): Line[] {
  const labels = new Set(lines.flatMap(({text}) => definition.exec(text)?.[1] ?? []));
  if (labels.size === 0) return lines;
  const prefix = `R${createHash('sha256').update(fullName).digest('hex').slice(0, 12)}`;
  const rename = (written: string, label: string): string =>
    labels.has(label) ? `[${prefix}-${label}]` : written;
  return lines.map((line) =>
    lineAt(
      line,
      line.text.replace(/\[([^[\]]+)\](?=_)/g, rename).replace(/(?<=\.\. +)\[([^[\]]+)\]/, rename),
    ),
  );
}

/** Shows the label of each citation as its docstring wrote it. */
export function hidePrefixes(root: Root): void {
  walk(root.children, (node) => {
    if (node.type === 'text') node.value = node.value.replace(/^\[R[\da-f]{12}-/, '[');
  });
}
