// The tarball that `npm pack` makes, used as other programs would use it.
import {execFileSync, spawnSync} from 'node:child_process';
import fs from 'node:fs';
import http from 'node:http';
import {builtinModules} from 'node:module';
import path from 'node:path';
import semver from 'semver';

import {writeFiles} from '../support/files.js';
import {pack} from '../support/pack.js';
import {fence} from '../support/query.js';
import {installed, repository, start} from '../support/site.js';

let dir, tarball, home, manifest;

beforeAll(() => {
  dir = installed();
  home = path.join(dir, 'node_modules/docusaurus-myst');
  manifest = JSON.parse(fs.readFileSync(path.join(home, 'package.json'), 'utf8'));
  tarball = pack(dir);
  fs.rmSync(home, {recursive: true});
  fs.mkdirSync(home);
  execFileSync('tar', ['-xzf', tarball, '--strip-components=1', '-C', home]);
}, 120_000);

const tool = (name, ...args) => {
  const {status, stdout, stderr} = spawnSync(
    path.join(repository, 'node_modules/.bin', name),
    args,
    {cwd: dir, encoding: 'utf8'},
  );
  return status === 0 ? 'clean' : stdout + stderr;
};

async function script(code) {
  writeFiles(dir, {'script.mjs': code});
  const {log, stdout, code: exit} = await start(dir, ['script.mjs']).done;
  if (exit !== 0) throw new Error(log);
  return JSON.parse(stdout);
}

const command = (...args) =>
  start(dir, [path.join(home, manifest.bin['docusaurus-myst']), ...args]).done;

describe('the package', () => {
  test('is clean for publint and attw', () => {
    expect(tool('publint', 'run', tarball, '--strict')).toBe('clean');
    expect(tool('attw', tarball)).toBe('clean');
  }, 120_000);

  test('declares what it imports, and imports what it declares', () => {
    const imported = new Set();
    const isCopied = (name) =>
      fs.existsSync(path.join(home, 'lib/libraries', `${name.replaceAll('/', '-')}.cjs`));
    for (const file of fs
      .readdirSync(path.join(home, 'lib'), {recursive: true})
      .filter((name) => /\.(c?js|d\.c?ts)$/.test(name) && !name.startsWith('libraries'))) {
      const code = fs.readFileSync(path.join(home, 'lib', file), 'utf8');
      const request =
        /(?:^import |^(?:import|export|\}).* from |\b(?:import|require|lazy|requireHere)\()["']([^"']+)["']/gm;
      const names = [...code.matchAll(request)].map((match) => match[1]);
      for (const name of names.filter((one) => !one.startsWith('.') && !isCopied(one)))
        imported.add(/^(@[\w-]+\/)?[\w.-]+/.exec(name)[0]);
    }
    const declared = Object.keys({...manifest.dependencies, ...manifest.peerDependencies});
    const isProvided = (name) =>
      name === 'node' || builtinModules.includes(name) || /^@(docusaurus|theme)\//.test(name);
    const isDeclared = (name) => declared.includes(name) || declared.includes(`@types/${name}`);
    expect([...imported].filter((name) => !isProvided(name) && !isDeclared(name))).toEqual([]);
    const isUsed = (name) => imported.has(name.replace('@types/', ''));
    expect(Object.keys(manifest.dependencies).filter((name) => !isUsed(name))).toEqual([]);
  });

  test('has copies of libraries that export what their packages do, and their licences', async () => {
    const folder = path.join(home, 'lib/libraries');
    const names = [
      '@lezer/python',
      'anser',
      'csv-parse/sync',
      'diff',
      'linkify-it',
      'smol-toml',
      'undici',
      'yaml',
    ];
    const exported = (requests) =>
      script(`
        import {createRequire} from 'node:module';
        const require = createRequire(import.meta.url);
        console.log(JSON.stringify(${JSON.stringify(requests)}.map((one) => Object.keys(require(one)).sort())));
      `);
    const copies = names.map((name) => path.join(folder, `${name.replace('/', '-')}.cjs`));
    expect(await exported(copies)).toEqual(await exported(names));
    const notice = fs.readFileSync(path.join(folder, 'NOTICE'), 'utf8');
    expect(notice).toMatch(/## @lezer\/lr [^#]*Copyright[^]*## yaml [^#]*Copyright/);
  });

  // Yarn refuses a package that does not, and KaTeX from 0.18.5 brings one.
  test('needs only packages that install on its oldest Node', () => {
    const oldest = semver.minVersion(manifest.engines.node);
    const needed = JSON.parse(
      execFileSync('npm', ['query', ':root > .prod, :root > .prod *'], {
        cwd: repository,
        maxBuffer: 1 << 28,
      }),
    );
    expect(needed.map(({name}) => name)).toEqual(expect.arrayContaining(['katex', 'micromark']));
    const refusing = needed.filter(({engines}) => !semver.satisfies(oldest, engines?.node ?? '*'));
    expect(refusing.map(({name, engines}) => `${name} ${engines.node}`)).toEqual([]);
  });

  test('has types for ESM and CommonJS', () => {
    const config = `
      import {defineDirective, defineExtension, defineRole, sidebarItemsGenerator, type Declared, type Options} from 'docusaurus-myst';
      import {flag, siteSetting} from 'docusaurus-myst/extension';
      import type {Options as Docs} from '@docusaurus/plugin-content-docs';
      const directive = defineDirective({
        name: 'a',
        argument: {type: 'integer'},
        options: {size: ['s', 'm'], open: 'flag'},
        run({argument, options}, {element}) {
          const size: 's' | 'm' | undefined = options.size;
          // @ts-expect-error: it is a number.
          argument.trim();
          return element('p', {size}, argument.toFixed());
        },
      });
      const settings = {loud: siteSetting(flag, false, 'Shout.')};
      declare module 'docusaurus-myst' {
        interface DeclaredSettings extends Declared<typeof settings> {}
        interface PageState {seen?: string[]}
      }
      const extension = defineExtension({
        name: 'c',
        settings,
        collect: (_, {settings, state}) => (settings.loud && settings.bibtexBibfiles.length > 0 ? state.seen : undefined),
        resolve: ({pages}) => new Map(pages.flatMap(({queries, collected}) => queries.map((query) => [query, collected?.join()]))),
      });
      export const extended: Options = {use: [extension], loud: true};
      export const docs: Docs = {sidebarItemsGenerator};
      export const options: Options = {numfig: true, directives: [directive], roles: [defineRole({name: 'b', run: ({content}) => content})]};
      // @ts-expect-error: there is no such extension.
      export const wrong: Options = {enableExtensions: ['zz']};
    `;
    writeFiles(dir, {
      'a.cts': `${config}\nimport {toHtml} from 'docusaurus-myst/api';\nexport const html = toHtml('a').trim();`,
      'b.mts': `${config}
        import {parse, loadInventory, type Warning} from 'docusaurus-myst/api';
        import remarkMyst from 'docusaurus-myst/remark';
        import {unified} from 'unified';
        const warnings: Warning[] = [];
        export const used = [parse('a', {warnings}).children[0]?.type, loadInventory('a'), unified().use(remarkMyst, {numfig: false})];`,
      'tsconfig.json': JSON.stringify({
        compilerOptions: {
          strict: true,
          module: 'node16',
          noEmit: true,
          skipLibCheck: true,
          types: [],
        },
        files: ['a.cts', 'b.mts'],
      }),
    });
    expect(tool('tsc', '-p', '.')).toBe('clean');
  }, 120_000);
});

const page = `(a)=\n## Title\n\n${fence('{note} Mind *this*', '{ref}`a` {zz}`b`')}`;
const html =
  '<span id="a"></span><h2 id="title">Title</h2><aside class="admonition note"><p class="admonition-title">Mind <em>this</em></p><p><a href="#a">Title</a> <span class="myst-unknown-role">b</span></p></aside>';

describe('without Docusaurus', () => {
  test('the api gives a tree, HTML and warnings, and uses inventories', async () => {
    const result = await script(`
      import fs from 'node:fs';
      import {loadInventory, parse, toHtml, writeInventory} from 'docusaurus-myst/api';
      const warnings = [];
      const entries = [{domain: 'py', type: 'class', name: 'A', location: 'a#A'}];
      fs.writeFileSync('lib.inv', writeInventory({project: '', version: '', entries}, 'inv'));
      const inventories = {lib: await loadInventory('lib.inv', {baseUrl: 'https://lib.test/'})};
      console.log(JSON.stringify({
        html: toHtml(${JSON.stringify(page)}, {warnings}).replaceAll('\\n', ''),
        warnings: warnings.map(({line, type}) => [line, type]),
        lines: parse(${JSON.stringify(page)}).children.map(({type, position}) => [type, position.start.line]),
        linked: toHtml('{class}\`A\` [b](b.md)', {inventories}),
        included: [toHtml('\`\`\`{include} package.json\\n:literal:\\n\`\`\`'), toHtml('\`\`\`{include} package.json\\n\`\`\`', {file: 'a.md'})],
      }));
    `);
    expect(result).toEqual({
      html,
      warnings: [[5, 'role_unknown']],
      lines: [
        ['mystTarget', 1],
        ['heading', 2],
        ['mystComponent', 4],
      ],
      linked: '<p><a href="https://lib.test/a#A"><code>A</code></a> <a href="b.md">b</a></p>',
      included: ['', '<p>{"private": true}</p>'],
    });
  });

  test('each entry loads through import and require', async () => {
    const result = await script(`
      import {createRequire} from 'node:module';
      import plugin, {defineRole} from 'docusaurus-myst';
      const require = createRequire(import.meta.url);
      const loaded = [plugin, defineRole, require('docusaurus-myst').default, require('docusaurus-myst/remark')];
      console.log(JSON.stringify([loaded.map((one) => typeof one), require('docusaurus-myst/api').toHtml('a')]));
    `);
    expect(result).toEqual([Array(4).fill('function'), '<p>a</p>']);
  });

  test("the manual's extension works with the packed helpers", async () => {
    fs.copyFileSync(
      path.join(repository, 'example/extensions/questions.js'),
      path.join(dir, 'questions.mjs'),
    );
    const source = `# Page\n\n${fence('{question-list}')}\n${fence('{question} Why?', 'So.')}`;
    const result = await script(`
      import {toHtml} from 'docusaurus-myst/api';
      import {questions} from './questions.mjs';
      console.log(JSON.stringify(toHtml(${JSON.stringify(source)}, {use: [questions]}).replaceAll('\\n', '')));
    `);
    expect(result).toContain(
      '<ul><li><a href="#question-1">Why?</a> (Page)</li></ul><span id="question-1"></span><aside',
    );
  });

  test('the remark plugin works in unified', async () => {
    const result = await script(`
      import remarkMyst from 'docusaurus-myst/remark';
      import rehypeStringify from 'rehype-stringify';
      import remarkParse from 'remark-parse';
      import remarkRehype from 'remark-rehype';
      import {unified} from 'unified';
      const file = unified().use(remarkParse).use(remarkMyst).use(remarkRehype).use(rehypeStringify).processSync(${JSON.stringify(page)});
      console.log(JSON.stringify([String(file).replaceAll('\\n', ''), file.messages.map(({line, ruleId}) => [line, ruleId])]));
    `);
    expect(result).toEqual([html, [[5, 'role_unknown']]]);
  });

  test.each(['md', 'mdx'])('and in MDX, with the format %s', async (format) => {
    const result = await script(`
      import {compile, run} from '@mdx-js/mdx';
      import remarkMyst from 'docusaurus-myst/remark';
      import {renderToStaticMarkup} from 'react-dom/server';
      import * as runtime from 'react/jsx-runtime';
      const code = String(await compile(${JSON.stringify(`${page}\n{1 + 1}`)}, {format: '${format}', remarkPlugins: [remarkMyst], outputFormat: 'function-body'}));
      const {default: Content} = await run(code, runtime);
      console.log(JSON.stringify([renderToStaticMarkup(runtime.jsx(Content, {})).replaceAll('\\n', ''), code.includes('@theme')]));
    `);
    expect(result).toEqual([html + (format === 'md' ? '<p>{1 + 1}</p>' : '2'), false]);
  });
});

describe('the command', () => {
  beforeAll(() =>
    writeFiles(dir, {
      'docs/a,b.md': `${page}\n{doc}\`50%\`\n`,
      'clean/a.md': '# A\n',
      'old/a.md': fence('{note} a', 'b'),
    }),
  );

  test('has help and a version', async () => {
    expect(await command('--version')).toMatchObject({code: 0, stdout: `${manifest.version}\n`});
    expect((await command('--help')).stdout).toMatch(/check[^]*upgrade[^]*init[^]*inventory/);
  });

  test.each([[[]], [['zz']], [['check', 'zz']], [['check', 'docs', '--format', 'zz']]])(
    'exits with 2 for %j',
    async (args) => {
      expect((await command(...args)).code).toBe(2);
    },
  );

  test('check prints each warning, and counts them by type', async () => {
    expect(await command('check', 'clean')).toMatchObject({
      code: 0,
      stdout: 'No warnings in 1 page.\n',
    });
    expect(await command('check', 'docs')).toMatchObject({
      code: 1,
      stdout: [
        'docs/a,b.md:5: unknown role "zz" [myst.role_unknown]',
        'docs/a,b.md:8: there is no page "50%" [myst.xref_missing]',
        '',
        '2 warnings in 1 page:',
        '  1 role_unknown',
        '  1 xref_missing\n',
      ].join('\n'),
    });
  });

  test('check serves editors and CI', async () => {
    expect(JSON.parse((await command('check', 'docs', '--format', 'json')).stdout)).toEqual({
      pages: 1,
      warnings: [
        {file: 'docs/a,b.md', line: 5, type: 'role_unknown', message: 'unknown role "zz"'},
        {file: 'docs/a,b.md', line: 8, type: 'xref_missing', message: 'there is no page "50%"'},
      ],
      counts: {role_unknown: 1, xref_missing: 1},
    });
    expect((await command('check', 'docs', '--format', 'github')).stdout).toContain(
      '::warning file=docs/a%2Cb.md,line=8,title=myst.xref_missing::there is no page "50%25"\n',
    );
  });

  test.each([
    ['directly', '*', /^\/objects\.inv$/],
    ['through a proxy', '', /^http:.*\/objects\.inv$/],
  ])('inventory fetches a file %s', async (_, exempt, request) => {
    const asked = [];
    const server = http.createServer(({url}, response) => {
      asked.push(url);
      response.end('# Sphinx inventory version 1\n# Project: P\n# Version: 1\nA class a.html\n');
    });
    await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
    const base = `http://127.0.0.1:${server.address().port}`;
    const env = {
      DOCUSAURUS_MYST_OFFLINE: '0',
      http_proxy: base,
      no_proxy: exempt,
      NO_PROXY: exempt,
    };
    const main = path.join(home, manifest.bin['docusaurus-myst']);
    const {log} = await start(dir, [main, 'inventory', `${base}/objects.inv`], env).done;
    server.close();
    expect(log).toContain('py:class');
    expect(asked).toEqual([expect.stringMatching(request)]);
  });

  test('upgrade and inventory run', async () => {
    expect((await command('upgrade', 'old', '--check')).code).toBe(1);
    await command('upgrade', 'old');
    expect(fs.readFileSync(path.join(dir, 'old/a.md'), 'utf8')).toBe(fence('{note}', 'a', 'b'));
    writeFiles(dir, {
      'old.inv': '# Sphinx inventory version 1\n# Project: P\n# Version: 1\nA class a.html\n',
    });
    expect((await command('inventory', 'old.inv')).stdout).toContain('py:class');
  });
});
