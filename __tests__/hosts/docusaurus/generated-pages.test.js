// A site whose API pages are generated: in its sidebar, in a version, in a locale and while serving.
import fs from 'node:fs';
import path from 'node:path';
import {setTimeout as sleep} from 'node:timers/promises';
import {freePort} from '../../support/port.js';
import {makeSite, warningsIn} from '../../support/site.js';

const stones = (season) => `def grind(grain: str) -> str:\n    """Makes {flour} in ${season}."""\n`;

const site = makeSite({
  files: {
    'docs/index.md': '# Home\n\nCall {py:func}`mill.grind`.\n',
    'python/mill/__init__.py': '"""Flour."""\nfrom .stones import grind\n',
    'python/mill/stones.py': stones('spring'),
    'python/mill/mill.py': '"""Named like its package."""\n',
    'python/mill/old.py': '"""Goes soon."""\n',
  },
  myst: {apiPages: {packages: ['python/mill'], folder: 'docs/api'}},
  preset: {docs: {routeBasePath: '/', editUrl: 'https://example.org/edit/'}},
  config: {i18n: {defaultLocale: 'en', locales: ['en', 'fr']}},
});

const fileOf = (name) => path.join(site.dir, name);

describe('a build', () => {
  let log;

  beforeAll(async () => {
    expect((await site.run('docs:version', '1.0')).code).toBe(0);
    site.write({'python/mill/stones.py': stones('autumn'), 'python/mill/new.py': ''});
    fs.rmSync(fileOf('python/mill/old.py'));
    log = await site.build('--locale', 'fr');
  }, 900_000);

  const sidebarOf = (route) => {
    const $ = site.page(route);
    return $('.theme-doc-sidebar-menu a.menu__link')
      .toArray()
      .map((link) => $(link).text());
  };

  test('has no warnings, and links to the pages', () => {
    expect(warningsIn(log)).toEqual([]);
    expect(site.page('next')('.markdown p a').attr('href')).toBe(
      '/base/next/api/mill/stones#mill.stones.grind',
    );
  });

  test('keeps a version as it was cut, while the current docs follow the source', () => {
    const above = ['API reference', 'Index', 'Python Module Index', 'mill', 'mill'];
    expect(sidebarOf('api/mill/stones')).toEqual([...above, 'old', 'stones', 'Home']);
    expect(sidebarOf('next/api/mill/stones')).toEqual([...above, 'new', 'stones', 'Home']);
    expect(site.page('api/mill/stones')('dd').text()).toBe('Makes {flour} in spring.');
    expect(site.page('next/api/mill/stones')('dd').text()).toBe('Makes {flour} in autumn.');
  });

  test('has labels in the language of the locale', () => {
    expect(site.page('next/api/mill')('.myst-rubric').last().text()).toBe('Fonctions');
  });

  test('offers to edit only the pages that someone wrote, and does not show the mark', () => {
    const editLinks = (route) => site.page(route)('.theme-edit-this-page').length;
    expect([editLinks('next'), editLinks('next/api/mill')]).toEqual([1, 0]);
    expect(site.read('next/api/mill/index.html')).not.toContain('Do not edit');
    expect(site.page('next/api/mill')('meta[name=description]').attr('content')).toBe('Flour.');
  });
});

test('while serving, pages come and go with their modules', async () => {
  const port = String(await freePort());
  const server = site.start(['start', '--no-open', '--host', '127.0.0.1', '--port', port]);
  const routes = () => fs.readFileSync(fileOf('.docusaurus/routes.js'), 'utf8');
  async function until(isDone) {
    for (const end = Date.now() + 240_000; !isDone(); await sleep(200)) {
      if (Date.now() > end) throw new Error(server.output.log);
    }
  }
  try {
    await until(() => /compiled successfully/i.test(server.output.log));
    site.write({'python/mill/sails/__init__.py': '"""Wind."""\n'});
    await until(() => routes().includes('/next/api/mill/sails'));
    expect(warningsIn(server.output.log)).toEqual([]);
    fs.rmSync(fileOf('python/mill/sails'), {recursive: true});
    await until(() => !routes().includes('/next/api/mill/sails'));
    expect(fs.existsSync(fileOf('docs/api/mill/sails'))).toBe(false);
  } finally {
    server.child.kill();
    await server.done;
  }
}, 900_000);
