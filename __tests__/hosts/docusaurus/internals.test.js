// What we rely on that Docusaurus does not promise. CONTRIBUTING.md says why each is needed.
import {createRequire} from 'node:module';
import {bundledLanguages, prismName} from '../../../src/core/render/languages.js';
import {MystRules} from '../../../src/hosts/docusaurus/rules.js';

const require = createRequire(import.meta.url);

test('the MDX loader has the parts that we call', () => {
  const {default: loader, createMDXLoaderRule} = require('@docusaurus/mdx-loader');
  expect(typeof loader).toBe('function');
  expect(typeof createMDXLoaderRule).toBe('function');
  expect(typeof require('@docusaurus/mdx-loader/lib/processor.js').createProcessors).toBe(
    'function',
  );
});

test('it asks for the front matter before it first waits', () => {
  let asked = false;
  const parseFrontMatter = () => new Promise(() => (asked = true));
  const context = {
    _compiler: {name: 'client'},
    async: () => () => {},
    getOptions: () => ({markdownConfig: {parseFrontMatter}}),
  };
  require('@docusaurus/mdx-loader').default.call(context, '');
  expect(asked).toBe(true);
});

test("a content plugin's rule looks as we expect", async () => {
  const rule = await require('@docusaurus/mdx-loader').createMDXLoaderRule({
    include: ['docs'],
    options: {markdownConfig: {}},
  });
  expect(rule).toEqual({
    test: /\.mdx?$/i,
    include: ['docs'],
    use: [
      {
        loader: expect.stringMatching(/mdx-loader[\\/]lib[\\/]index\.js$/),
        options: {markdownConfig: {}},
      },
    ],
  });
});

test('without such a rule, the build stops and names the supported versions', () => {
  const compiler = {options: {module: {rules: [{test: /\.mdx?$/i, use: ['other-loader']}]}}};
  expect(() => new MystRules({}).apply(compiler)).toThrow(/supports Docusaurus 3\.\d+ to 3\.\d+/);
});

test('we know which grammars the browser has from the start', () => {
  const names = Object.keys(require('prism-react-renderer').Prism.languages).map(prismName);
  expect([...new Set(names)].filter((name) => name && name !== 'text').sort()).toEqual(
    bundledLanguages.toSorted(),
  );
});
