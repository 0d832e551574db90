// Builds theme/ into lib/, or into the folder given as an argument. Checking types is left to tsc.
import fs from 'node:fs';
import path from 'node:path';
import {fileURLToPath} from 'node:url';
import * as prettier from 'prettier';
import ts from 'typescript';
import {designClasses} from './design-classes.mjs';

const root = fileURLToPath(new URL('..', import.meta.url));
const from = path.join(root, 'theme');
const lib = path.resolve(process.argv[2] ?? path.join(root, 'lib'));
const style = await prettier.resolveConfig(path.join(from, 'index.js'));

const compilerOptions = {
  target: ts.ScriptTarget.ESNext,
  module: ts.ModuleKind.ESNext,
  jsx: ts.JsxEmit.Preserve,
};

function write(file, text) {
  fs.mkdirSync(path.dirname(path.join(lib, file)), {recursive: true});
  fs.writeFileSync(path.join(lib, file), text);
}

/** People read and edit this JavaScript after `swizzle --eject`, so it keeps its layout. */
function toJavaScript(source, fileName) {
  // TypeScript drops blank lines but keeps comments.
  const marked = source.replace(
    /\n\n(?= *(?:export|const|function|return|if|\/\*\*) )/g,
    '\n//¶\n',
  );
  const {outputText} = ts.transpileModule(marked, {fileName, compilerOptions});
  return prettier.format(outputText.replaceAll('//¶', ''), {...style, parser: 'babel'});
}

function toDeclaration(source, fileName, name) {
  const {outputText} = ts.transpileDeclaration(source, {fileName, compilerOptions});
  const body = outputText.replace(/^import ['"].*\n/gm, '').replace(/^(export )?declare /gm, '$1');
  return `declare module '@theme/${name}' {\n${body}}\n`;
}

/** The first paragraph of the comment on the default export. */
function descriptionOf(source, fileName) {
  const {statements} = ts.createSourceFile(fileName, source, ts.ScriptTarget.ESNext, true);
  const exported = statements.find(
    (node) =>
      ts.isExportAssignment(node) || ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Default,
  );
  if (!exported) return undefined;
  const comment = ts.getTextOfJSDocComment(exported.jsDoc?.at(-1).comment);
  if (!comment) throw new Error(`theme/${fileName}: the default export needs a JSDoc comment.`);
  return comment.split('\n\n')[0].replace(/\s+/g, ' ');
}

const swizzling = (status, description) => ({actions: {wrap: status, eject: status}, description});
const files = fs
  .readdirSync(from, {recursive: true})
  .map((file) => file.replaceAll(path.sep, '/'))
  .filter((file) => /\.(tsx?|css)$|^translations\/.*\.json$/.test(file))
  .sort();
const components = {};
const declarations = [];

fs.rmSync(path.join(lib, 'theme'), {recursive: true, force: true});
for (const file of files) {
  const source = fs.readFileSync(path.join(from, file), 'utf8').replaceAll('\r\n', '\n');
  if (!/\.tsx?$/.test(file)) {
    write(`theme/${file}`, source);
    continue;
  }
  write(`theme/${file.replace(/\.tsx?$/, '.js')}`, await toJavaScript(source, file));
  // Docusaurus offers every script for swizzling, components or not.
  const name = file.replace(/(\/index)?\.tsx?$/, '');
  const description = descriptionOf(source, file);
  components[name] = description
    ? swizzling('safe', description)
    : swizzling('forbidden', 'Not a component.');
  if (name.startsWith('Myst/')) declarations.push(toDeclaration(source, file, name));
}

write('theme/client/design-classes.css', `${designClasses}\n`);
// Under the package's "type": "module", bundlers would want a file extension in every import.
write('theme/package.json', '{"private": true}\n');
write('swizzle.json', `${JSON.stringify({components}, null, 2)}\n`);
write(
  'theme.d.cts',
  await prettier.format(declarations.join('\n'), {...style, parser: 'typescript'}),
);
