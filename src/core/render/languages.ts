/** Highlighting for every language that Prism has, under Pygments's names too. */
import {fileURLToPath} from 'node:url';
import type {Root} from 'mdast';
import {prism, requireHere} from '../../base/files/libraries.js';
import {walk} from '../../base/tree/walk.js';
import {call, esm, identifier, importAs, literal} from './estree.js';

type Names = string | string[] | undefined;

/** The grammars that prism-react-renderer comes with. */
export const bundledLanguages =
  `markup regex clike javascript actionscript coffeescript javadoclike css yaml markdown
  graphql sql typescript jsdoc flow n4js jsx tsx swift kotlin c objectivec reason rust go cpp python json`.split(
    /\s+/,
  );

export const pygmentsNames: Record<string, string> = {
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

/** These entries in Prism's list only add to other grammars, and `js-templates` fails if it loads twice. */
const notLanguages = /^meta$|^xml-doc$|-(extras|templates|templating)$/;

let names: Map<string, string> | undefined;

const listOf = (given: Names): string[] => [given ?? []].flat();

/** Gives Prism's name for a language, or `text` for plain text. Gives nothing when Prism lacks the language. */
export function prismName(written: string): string | undefined {
  names ??= new Map([
    ...Object.entries(prism().languages)
      .filter(([name]) => !notLanguages.test(name))
      .flatMap(([name, {alias}]) =>
        [name, ...listOf(alias)].map((one): [string, string] => [one, name]),
      ),
    ...Object.entries(pygmentsNames).flatMap(([name, all]) =>
      all.split(' ').map((one): [string, string] => [one, name]),
    ),
  ]);
  return names.get(written.toLowerCase());
}

/** The grammars that must be loaded for a language, in order. */
function chainOf(name: string): string[] {
  if (bundledLanguages.includes(name)) return [];
  return [...new Set([...listOf(prism().languages[name]?.require).flatMap(chainOf), name])];
}

const grammarLoader = fileURLToPath(new URL('grammar-loader.cjs', import.meta.url));

export interface LanguageOptions {
  /** The site's `additionalLanguages`. */
  loaded: readonly string[];
  /** The module that adds grammars to Prism for one page. */
  loader: string;
}

/** Makes the page load the grammars that its code needs, and no others. */
export function addGrammars(root: Root, {loaded, loader}: LanguageOptions): void {
  const needed = new Set<string>();
  walk(root.children, (node) => {
    if (node.type !== 'code' || !node.lang || bundledLanguages.includes(node.lang)) return;
    const name = prismName(node.lang);
    if (!name || name === 'mermaid' || loaded.includes(node.lang)) return;
    const isThere = name === 'text' || bundledLanguages.includes(name) || loaded.includes(name);
    const isPrisms = listOf(prism().languages[name]?.alias).includes(node.lang);
    if (isThere && isPrisms) return;
    if (!isThere) needed.add(name);
    const hProperties = {...node.data?.hProperties, language: isThere ? name : `myst-${name}`};
    node.data = {...node.data, hProperties};
  });
  if (needed.size === 0) return;

  const files = [...new Set([...needed].flatMap(chainOf))];
  const nameOf = (grammar: string): string => `Myst_grammar${files.indexOf(grammar)}`;
  const requestOf = (grammar: string): string =>
    `!!${grammarLoader}!${requireHere.resolve(`prismjs/components/prism-${grammar}.js`)}`;
  root.children.push(
    esm(
      importAs('Myst_addGrammar', loader, 'addGrammar'),
      ...files.map((grammar) => importAs(nameOf(grammar), requestOf(grammar))),
      ...[...needed].map((name) => {
        const grammars = chainOf(name).map((grammar) => identifier(nameOf(grammar)));
        const expression = call('Myst_addGrammar', literal(name), ...grammars);
        return {type: 'ExpressionStatement', expression} as const;
      }),
    ),
  );
}
