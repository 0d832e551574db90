// In a built site these modules share chunks with Docusaurus's, so they are weighed on their own.
import fs from 'node:fs';
import {createRequire} from 'node:module';
import {fileURLToPath} from 'node:url';
import zlib from 'node:zlib';

const {transformSync} = createRequire(import.meta.url)('@swc/core');
const theme = fileURLToPath(new URL('../../theme/', import.meta.url));

function minified(folder) {
  const file = ['index.tsx', 'index.ts']
    .map((name) => `${theme}${folder}/${name}`)
    .find(fs.existsSync);
  return transformSync(fs.readFileSync(file, 'utf8'), {
    minify: true,
    jsc: {
      target: 'es2022',
      parser: {syntax: 'typescript', tsx: true},
      minify: {compress: true, mangle: true},
    },
  }).code;
}

test('a page with only admonitions and links gets under 3 kB of script, gzipped', () => {
  const folders = new Set(['client', 'Myst/Admonition', 'Myst/Anchor']);
  let code = '';
  for (const folder of folders) {
    code += minified(folder);
    for (const [, imported] of code.matchAll(/"@theme\/(Myst\/[\w/]+)"/g)) folders.add(imported);
  }
  expect(folders).toContain('Myst/Admonition/Title');
  expect(zlib.gzipSync(code).length).toBeLessThan(3000);
});
