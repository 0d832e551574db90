import fs from 'node:fs';
import path from 'node:path';
import {sharedChunk} from '../../../src/hosts/docusaurus/server-chunks.js';
import {fence} from '../../support/query.js';
import {makeSite} from '../../support/site.js';

test("the server's bundle has one copy of a component that many pages use", async () => {
  const names = ['index', 'a', 'b', 'c'];
  const site = makeSite({
    files: Object.fromEntries(names.map((name) => [`docs/${name}.md`, fence('{hint}', name)])),
    bundler: 'rspack',
    preset: {docs: {routeBasePath: '/'}},
  });
  const {code} = await site.start(['build', '--no-minify'], {DOCUSAURUS_KEEP_SERVER_BUNDLE: 'true'})
    .done;
  expect([code, site.page('c')('.myst-admonition-hint p').text()]).toEqual([0, 'c']);
  const copies = fs
    .readdirSync(path.join(site.dir, 'build/__server/assets/js'))
    .filter((name) => site.read(`__server/assets/js/${name}`).includes('`myst-admonition-${'));
  expect(copies).toEqual([expect.stringMatching(/^myst-shared\./)]);
}, 600_000);

test("webpack, and a site's own splitting, are left alone", () => {
  expect(sharedChunk({optimization: {splitChunks: false}}, 'webpack')).toEqual({});
  expect(sharedChunk({optimization: {splitChunks: {chunks: 'all'}}}, 'rspack')).toEqual({});
});
