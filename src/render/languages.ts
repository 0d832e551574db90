/** Highlighting for every language that Prism has, under Pygments's names too. */
import type {Expression} from 'estree';
import type {Root} from 'mdast';
import {prism, requireHere} from '../files/libraries.js';
import {walk} from '../tree/walk.js';
import {call, esm, importAs, literal} from './estree.js';

type Names = string | string[] | undefined;

/** The grammars that prism-react-renderer comes with. */
export const bundledLanguages =
  `markup regex clike javascript actionscript coffeescript javadoclike css yaml markdown
  graphql sql typescript jsdoc flow n4js jsx tsx swift kotlin c objectivec reason rust go cpp python json`.split(
    /\s+/,
  );

const pygmentsNames: Record<string, string> = {
  bash: 'zsh ksh shell-script',
  'shell-session': 'console bash-session',
  batch: 'bat dosbatch winbatch doscon',
  powershell: 'ps1 pwsh posh ps1con pwsh-session',
  python:
    'default python3 py3 python2 pycon ipython ipython2 ipython3 ipythonconsole pytb py3tb cython starlark',
  text: 'none output raw',
  cpp: 'c++ cuda',
  csharp: 'c#',
  fsharp: 'f#',
  objectivec: 'objective-c',
  ini: 'cfg dosini',
  rest: 'rst restructuredtext',
  makefile: 'make mf',
  markdown: 'myst',
  django: 'jinja html+jinja html+django yaml+jinja',
  apacheconf: 'apache',
  hcl: 'terraform tf',
  protobuf: 'proto',
  go: 'golang',
  rust: 'rs',
  diff: 'udiff patch',
  sql: 'postgresql postgres psql mysql sqlite3',
  r: 'splus rconsole',
  julia: 'jl jlcon',
  matlab: 'octave',
  lisp: 'common-lisp',
  perl: 'pl',
  json: 'json-object jsonc',
};

let names: Map<string, string> | undefined;

const listOf = (given: Names): string[] => [given ?? []].flat();

/** Prism's name for a language, or `text`. Nothing when it has no such language. */
export function prismName(written: string): string | undefined {
  names ??= new Map([
    ...Object.entries(prism().languages)
      .filter(([name]) => name !== 'meta')
      .flatMap(([name, {alias}]) =>
        [name, ...listOf(alias)].map((one): [string, string] => [one, name]),
      ),
    ...Object.entries(pygmentsNames).flatMap(([name, all]) =>
      all.split(' ').map((one): [string, string] => [one, name]),
    ),
  ]);
  return names.get(written.toLowerCase());
}

export interface LanguageOptions {
  /** The site's `additionalLanguages`. */
  loaded: readonly string[];
  /** The module that adds grammars to Prism for one page. */
  loader: string;
}

/** Makes the page load the grammars that its code needs, and no others. */
export function addGrammars(root: Root, {loaded, loader}: LanguageOptions): void {
  const needed = new Set<string>();
  const need = (name: string): void => {
    if (bundledLanguages.includes(name)) return;
    listOf(prism().languages[name]?.require).forEach(need);
    needed.add(name);
  };

  walk(root.children, (node) => {
    if (node.type !== 'code' || !node.lang || bundledLanguages.includes(node.lang)) return;
    const name = prismName(node.lang);
    if (!name || name === 'mermaid' || loaded.includes(node.lang)) return;
    const isThere = name === 'text' || bundledLanguages.includes(name) || loaded.includes(name);
    const isPrisms = listOf(prism().languages[name]?.alias).includes(node.lang);
    if (isThere && isPrisms) return;
    if (!isThere) need(name);
    const hProperties = {...node.data?.hProperties, language: isThere ? name : `myst-${name}`};
    node.data = {...node.data, hProperties};
  });
  if (needed.size === 0) return;

  const list = (elements: Expression[]): Expression => ({type: 'ArrayExpression', elements});
  const files = [...needed].map((name) =>
    call('require', literal(requireHere.resolve(`prismjs/components/prism-${name}.js`))),
  );
  const load: Expression = {
    type: 'ArrowFunctionExpression',
    params: [],
    body: list(files),
    expression: true,
  };
  const expression = call('Myst_addGrammars', list([...needed].map(literal)), load);
  root.children.push(
    esm(importAs('Myst_addGrammars', loader, 'addGrammars'), {
      type: 'ExpressionStatement',
      expression,
    }),
  );
}
