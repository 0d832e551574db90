/** Keeps an MDX page from showing a Markdown partial that is outside the project. */
import path from 'node:path';
import type {ImportDeclaration, VariableDeclaration} from 'estree';
import type {MdxjsEsm} from 'mdast-util-mdx';
import type {Origin} from '../../../base/tree/nodes.js';
import type {Reader} from '../reader.js';

function partialOf({source}: ImportDeclaration, {file, environment}: Reader): string | undefined {
  const name = String(source.value);
  if (!/\.mdx?$/i.test(name)) return undefined;
  if (name.startsWith('@site/')) return path.join(environment.site!.folder, name.slice(5));
  return name.startsWith('.') || path.isAbsolute(name)
    ? path.resolve(path.dirname(file), name)
    : undefined;
}

/** Declares each imported name as a component that shows nothing, so that the page still compiles. */
const emptied = ({specifiers}: ImportDeclaration): VariableDeclaration[] =>
  specifiers.map(({local}) => ({
    type: 'VariableDeclaration',
    kind: 'const',
    declarations: [
      {
        type: 'VariableDeclarator',
        id: local,
        init: {
          type: 'ArrowFunctionExpression',
          params: [],
          expression: true,
          body: {type: 'Literal', value: null},
        },
      },
    ],
  }));

export function checkImports(node: MdxjsEsm, reader: Reader, origin: Origin): void {
  const program = node.data?.estree;
  if (!program) return;
  program.body = program.body.flatMap((statement): typeof program.body => {
    if (statement.type !== 'ImportDeclaration') return [statement];
    const file = partialOf(statement, reader);
    const isRefused = file && !reader.files.mayRead(file, String(statement.source.value), origin);
    return isRefused ? emptied(statement) : [statement];
  });
}
