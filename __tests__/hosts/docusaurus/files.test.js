// Odd file names and URLs, in a minified build: the build passes, and each file keeps its bytes.
import fs from 'node:fs';
import path from 'node:path';
import {fence} from '../../support/query.js';
import {makeSite, warningsIn} from '../../support/site.js';

const script = '// Fill this in.\nlet  sum = ;\n';
const downloads = {
  'task.js': script,
  'task.mjs': `${script}\n`,
  'task.cjs': `${script}\n\n`,
  'look.css': '/* Wide. */\np {\n  margin: 0px;\n}\n',
  'data.json': '{ "not": json }\n',
  '_notes.md': '# {Notes\n',
  'form.html': '<!-- Kept. -->\n<p>  Form</p>\n',
  'tool.wasm': 'not a module',
  'icon.svg': '<svg>  <!-- Kept. --></svg>',
  Makefile: 'all:\n',
  'week #2 (50%)!.txt': 'marks',
  'why? "it\'s" [id].txt': 'quotes',
  'été.txt': 'accents',
};
const pictures = ['yes!.svg', 'no #1?.svg', '100% (a).svg', 'a "b\'.svg'];
const svg = (name) =>
  `<svg xmlns="http://www.w3.org/2000/svg" width="4" height="4"><!-- ${name} --></svg>`;

const within = (entries) => entries.map(([name, content]) => [`docs/_kit/${name}`, content]);
const files = {
  ...Object.fromEntries(within(Object.entries(downloads))),
  ...Object.fromEntries(within(pictures.map((name) => [name, svg(name)]))),
  'docs/_kit/plain.pdf': 'plain',
  'docs/index.md': [
    '---\nimage: ./gone.png\n---\n# Kit',
    ...Object.keys(downloads).map((name) => `{download}\`it <_kit/${name}>\``),
    ...pictures.map((name) => fence(`{image} _kit/${name}`)),
    ...pictures.map((name) => `![it](<_kit/${encodeURIComponent(name)}>)`),
    fence('{toctree}', 'urls', 'more', 'role', 'stock', 'Console <http://localhost:PORT/>'),
  ].join('\n\n'),
  'docs/urls.md': [
    '# URLs\n\n<http://localhost:PORT/> [b](https://) [c](//host:port) [d](/50%zz.pdf){.external}',
    '![e](http://host:port/a.png) ![f](/) [g](nowhere%){.external}',
    fence('{button-link} http://[your-host]/', 'h'),
  ].join('\n\n'),
  'docs/more.rst': 'More\n====\n\nUse http://name:word@host:port/ here.\n',
  'docs/role.md': '# Role\n\n{sub}`1` [a](_kit/plain.pdf) [b](gone.md) ![c](gone.png)\n',
  'docs/stock.md': '# Stock\n\n[a](_kit/plain.pdf)\n',
  'static/robots.txt': '',
};

const code = `
import {sidebarItemsGenerator} from 'docusaurus-myst';
Object.assign(config.presets[0][1].docs, {sidebarItemsGenerator, include: ['*.{md,rst}']});
config.markdown = {hooks: {
  onBrokenMarkdownLinks: ({url}) => 'https://example.org/link/' + url,
  onBrokenMarkdownImages: ({url}) => 'https://example.org/image/' + url,
}};`;

describe.each(['rspack', 'webpack'])('on %s', (bundler) => {
  let site, log;
  beforeAll(async () => {
    site = makeSite({files, bundler, code, config: {onBrokenLinks: 'warn'}});
    const result = await site.run('build');
    if (result.code !== 0) throw new Error(result.log);
    log = result.log;
  }, 900_000);

  const urlsIn = (route, selector, name) => {
    const $ = site.page(route);
    return [...$(`.markdown ${selector}`)].map((node) => $(node).attr(name));
  };
  /** What a server gives for the URL. */
  const served = (url) => {
    const {pathname} = new URL(url, 'https://example.org');
    const name = decodeURIComponent(pathname).replace('/base/', '');
    return fs.readFileSync(path.join(site.dir, 'build', name), 'utf8');
  };

  test('a download keeps its bytes, whatever its name', () => {
    expect(urlsIn('', '.myst-download', 'href').map(served)).toEqual(Object.values(downloads));
  });

  test('so does a picture', () => {
    expect(urlsIn('', 'img', 'src').map(served)).toEqual([...pictures, ...pictures].map(svg));
  });

  test('a placeholder URL is a link as it is written', () => {
    expect(urlsIn('urls', 'a', 'href')).toEqual([
      'http://localhost:PORT/',
      'https://',
      '//host:port',
      '/base/50%zz.pdf',
      'nowhere%',
      'http://[your-host]/',
    ]);
    expect(log.match(/(?<=linking to ).*/g)).toEqual(['/base/50%25zz.pdf']);
    expect(urlsIn('urls', 'img', 'src')).toEqual(['http://host:port/a.png', '/']);
    expect(urlsIn('more', 'a', 'href')).toEqual(['http://name:word@host:port/']);
    expect(site.page('')('.menu a:contains(Console)').attr('href')).toBe('http://localhost:PORT/');
  });

  test('a plain link to a file is what Docusaurus makes of it', () => {
    const [ours, stock] = ['role', 'stock'].map((route) => site.page(route)('.markdown a').attr());
    expect(ours).toEqual(stock);
  });

  test('a dead link or image gets our warning and goes to the site’s hook', () => {
    expect(urlsIn('role', 'a', 'href')[1]).toBe('https://example.org/link/gone.md');
    expect(urlsIn('role', 'img', 'src')).toEqual(['https://example.org/image/gone.png']);
    expect(warningsIn(log).sort()).toEqual([
      'docs/index.md:2 image',
      'docs/role.md:3 image',
      'docs/role.md:3 xref_missing',
      'docs/urls.md:5 image',
    ]);
  });
});
