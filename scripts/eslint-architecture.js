// ESLint rules that keep src/ in the shape that CONTRIBUTING.md describes.
import fs from 'node:fs';
import path from 'node:path';
import {fileURLToPath} from 'node:url';
import ts from 'typescript';

const src = fileURLToPath(new URL('../src', import.meta.url));

/** The folders of the core, in the order that text flows. Each may import those before it. */
const coreFolders = ['syntax', 'extension', 'page', 'inventory', 'project', 'render', 'site'];

const nameOf = (file) => path.relative(src, file).replaceAll(path.sep, '/');

/** Sources name each other by their compiled names. */
const sourceOf = (request, from) =>
  path.resolve(path.dirname(from), request.replace(/\.([cm]?)js$/, '.$1ts'));

const cache = new Map();

/** The sources that a file imports, for their types too. Adding to another module's types is no import. */
function importsOf(file) {
  const version = fs.statSync(file, {throwIfNoEntry: false})?.mtimeMs;
  if (version === undefined) return [];
  if (cache.get(file)?.version !== version) {
    const {statements} = ts.createSourceFile(file, fs.readFileSync(file, 'utf8'), 'latest');
    const requests = statements.flatMap(({moduleSpecifier}) => moduleSpecifier?.text ?? []);
    const imports = requests.filter((one) => one.startsWith('.')).map((one) => sourceOf(one, file));
    cache.set(file, {version, imports});
  }
  return cache.get(file).imports;
}

/** The chain of imports from `start` to `goal`, if there is one. */
function chainOf(start, goal, seen = new Set()) {
  if (start === goal) return [start];
  if (seen.has(start)) return undefined;
  seen.add(start);
  for (const next of importsOf(start)) {
    const rest = chainOf(next, goal, seen);
    if (rest) return [start, ...rest];
  }
  return undefined;
}

/** Whether the `index.ts` of one extension lists something from that of another under `needs`. */
function needs(extension, other) {
  const index = fs.readFileSync(path.join(src, 'extensions', extension, 'index.ts'), 'utf8');
  const imported = new RegExp(`import \\{([^}]*)\\} from '\\.\\./${other}/index\\.js'`).exec(index);
  const listed = [...index.matchAll(/\bneeds: \[([^\]]*)\]/g)].flatMap(([, list]) =>
    list.match(/\w+/g),
  );
  return imported?.[1].match(/\w+/g).some((name) => listed.includes(name)) ?? false;
}

/** Why the file `from` may not import the file `to`, if it may not. */
function faultOf(from, to) {
  const [layer, folder] = from.split('/');
  const [toLayer, toFolder] = to.split('/');
  if (toLayer === 'base' || from === 'extensions/index.ts') return undefined;
  if (layer === 'base') return 'The base imports nothing outside itself.';
  if (layer === 'core') {
    if (toLayer !== 'core')
      return 'The core knows no extension and no host. Widen the seam instead.';
    const isLater = coreFolders.indexOf(toFolder) > coreFolders.indexOf(folder);
    return isLater
      ? `core/${folder} comes before core/${toFolder}, and may not import it.`
      : undefined;
  }
  const isOthers = toLayer === 'extensions' && (layer !== 'extensions' || folder !== toFolder);
  if (isOthers && !/^extensions\/([^/]+\/)?index\.ts$/.test(to))
    return "Import only an extension's index.ts.";
  if (layer !== 'extensions' || to === 'core/extension/index.ts') return undefined;
  if (toLayer !== 'extensions')
    return 'An extension imports the core only by core/extension/index.ts.';
  return isOthers && !needs(folder, toFolder)
    ? `List the extension of "${toFolder}" under "needs" in this extension's index.ts.`
    : undefined;
}

/** A rule that asks `check` about each import. It reports the message that `check` gives. */
const importRule = (check) => ({
  meta: {type: 'problem', schema: []},
  create(context) {
    const visit = ({source, type}) => {
      const message =
        typeof source?.value === 'string' && check(source.value, context.filename, type);
      if (message) context.report({node: source, message});
    };
    return {
      ImportDeclaration: visit,
      ImportExpression: visit,
      ExportNamedDeclaration: visit,
      ExportAllDeclaration: visit,
    };
  },
});

export default {
  rules: {
    layers: importRule((request, file) => {
      const from = nameOf(file);
      if (request.startsWith('.')) return faultOf(from, nameOf(sourceOf(request, file)));
      const isMisplaced =
        request.startsWith('@docusaurus/') && !/^hosts\/(docusaurus|cli)\//.test(from);
      return isMisplaced && 'Only src/hosts/ knows Docusaurus.';
    }),
    'no-cycles': importRule((request, file, type) => {
      if (!request.startsWith('.') || type === 'ImportExpression') return undefined;
      const chain = chainOf(sourceOf(request, file), file);
      return chain && `This import is circular: ${[file, ...chain].map(nameOf).join(' → ')}`;
    }),
  },
};
