/**
 * A page's `frontMatter` and `contentTitle` exports. Docusaurus writes them with `stringify-object`,
 * which does not escape backslashes, so `C:\users` in a title is a syntax error and `\\'` ends the
 * string early. We cut its two statements out, and add our own as trees.
 */
import type {ExportNamedDeclaration, Program} from 'estree';
import {valueToEstree} from 'estree-util-value-to-estree';
import type {VFile} from 'vfile';
import {supported} from './modules.js';

const exported = (name: string, value: unknown): ExportNamedDeclaration => ({
  type: 'ExportNamedDeclaration',
  specifiers: [],
  attributes: [],
  declaration: {
    type: 'VariableDeclaration',
    kind: 'const',
    declarations: [
      {
        type: 'VariableDeclarator',
        id: {type: 'Identifier', name},
        init: valueToEstree(value, {instanceAsObject: true, preserveReferences: true}),
      },
    ],
  },
});

/** The exports come first, because the page's own JavaScript may use them. */
export const recmaExports =
  () =>
  (program: Program, {data}: VFile): void => {
    program.body.unshift(
      exported('frontMatter', data.frontMatter),
      exported('contentTitle', data.contentTitle),
    );
  };

/** `stringify-object` does escape line feeds, so no string can imitate the start of a line here. */
const stockExports = /^\s*export const frontMatter = [^]*?;\nexport const contentTitle = [^\n]*;\n/;

export function withoutStockExports(code: string): string {
  const [found] = stockExports.exec(code) ?? [];
  if (!found) throw new Error(`@docusaurus/mdx-loader does not work as expected; ${supported}.`);
  return code.slice(found.length);
}
