// No link may go stale, and no page may be compiled without need: in a warm build, and while serving.
import fs from 'node:fs';
import path from 'node:path';
import {setTimeout as sleep} from 'node:timers/promises';
import {compiledIn, recorder} from '../../support/compiled.js';
import {freePort} from '../../support/port.js';
import {fence} from '../../support/query.js';
import {makeSite, warningsIn} from '../../support/site.js';

const files = {
  'docs/index.md': '# Home\n\n{ref}`wanted`\n',
  'docs/a.md': '# A\n\n(wanted)=\n## Before\n',
  'docs/b.md': '# B\n\n{sub}`1`\n',
  'docs/includer.md': `# Includer\n\n${fence('{include} _part.txt')}`,
  'docs/_part.txt': '(included)=\n## Part one\n',
  'docs/far.md': '# Far\n\n{ref}`included`\n',
  'docs/other.md': '# Other\n\n{doc}`b` {zz}`a` {download}`_kit/a#1.js`\n',
  'docs/_kit/a#1.js': 'let  sum = ;\n',
  'docs/plain.md': '# Plain\n',
};

const rename = {'docs/a.md': '# A\n\n(wanted)=\n## After\n'};
const move = {'docs/a.md': '# A\n\n{sub}`1`\n', 'docs/b.md': '# B\n\n(wanted)=\n## Moved\n'};
const include = {'docs/_part.txt': '(included)=\n## Part two\n'};

/** Waits until `check` no longer throws. */
async function eventually(check) {
  for (const end = Date.now() + 240_000; ; await sleep(200)) {
    try {
      return await check();
    } catch (error) {
      if (Date.now() > end) throw error;
    }
  }
}

describe.each(['rspack', 'webpack'])('on %s', (bundler) => {
  test('a warm build compiles the edited pages and those that refer to them', async () => {
    const site = makeSite({files, bundler, code: recorder});
    const compiled = compiledIn(site);
    const linkIn = (route) => site.page(route)('.markdown p a');
    const rebuild = async (edits) => {
      compiled.clear();
      site.write(edits);
      // A cached page runs no plugin, and still has its warning.
      expect(warningsIn(await site.build())).toEqual(['docs/other.md:3 role_unknown']);
      return Object.keys(compiled.read()).sort();
    };

    expect(await rebuild({})).toHaveLength(7);
    expect(await rebuild({...rename, ...include})).toEqual([
      'a.md',
      'far.md',
      'includer.md',
      'index.md',
    ]);
    expect([linkIn('').text(), linkIn('far').text()]).toEqual(['After', 'Part two']);

    const cache = path.join(site.dir, 'node_modules/.cache/docusaurus-myst/pages-en.cache');
    fs.writeFileSync(cache, fs.readFileSync(cache, 'utf8').replaceAll('Part two', 'Damaged'));
    expect(await rebuild(move)).toEqual(['a.md', 'b.md', 'index.md']);
    expect([linkIn('').attr('href'), linkIn('far').text()]).toEqual(['/base/b#wanted', 'Part two']);
  }, 900_000);

  test('so does the development server', async () => {
    const site = makeSite({files, bundler, code: recorder});
    const compiled = compiledIn(site);
    const port = await freePort();
    const server = site.start([
      'start',
      '--no-open',
      '--host',
      '127.0.0.1',
      '--port',
      String(port),
    ]);
    const settled = async () => {
      // A request is answered only when the bundler has nothing left to do.
      for (let before; before !== JSON.stringify(compiled.read());) {
        before = JSON.stringify(compiled.read());
        await sleep(1500);
        await (await fetch(`http://127.0.0.1:${port}/base/main.js`)).arrayBuffer();
      }
      return compiled.read();
    };
    const edit = async (edits, page, link) => {
      compiled.clear();
      site.write(edits);
      await eventually(() => expect(compiled.read()[page]).toEqual([link]));
      const pages = await settled();
      expect(pages[page]).toEqual([link]);
      return Object.keys(pages).sort();
    };

    try {
      await eventually(() => expect(server.output.log).toMatch(/compiled successfully/i));
      await settled();
      const download = await fetch(
        `http://127.0.0.1:${port}/base/assets/files/a-1-81132b01131c3fb54f8f46844f498b2c.js`,
      );
      expect(await download.text()).toBe(files['docs/_kit/a#1.js']);
      expect(await edit(rename, 'index.md', 'After -> /base/a#wanted')).toEqual([
        'a.md',
        'index.md',
      ]);
      expect(await edit(move, 'index.md', 'Moved -> /base/b#wanted')).toEqual([
        'a.md',
        'b.md',
        'index.md',
      ]);
      expect(await edit(include, 'far.md', 'Part two -> /base/includer#included')).toEqual([
        'far.md',
        'includer.md',
      ]);
      // Docusaurus makes its plugins anew for this, and keeps its bundler.
      const config = path.join(site.dir, 'docusaurus.config.js');
      fs.writeFileSync(
        config,
        fs
          .readFileSync(config, 'utf8')
          .replace('"title": "Site"', '"title": "Site", "tagline": "New"'),
      );
      await eventually(() =>
        expect(
          fs.readFileSync(path.join(site.dir, '.docusaurus/docusaurus.config.mjs'), 'utf8'),
        ).toContain('New'),
      );
      await settled();
      const slug = {'docs/b.md': `---\nslug: /c\n---\n${move['docs/b.md']}`};
      expect(await edit(slug, 'index.md', 'Moved -> /base/c#wanted')).toEqual([
        'b.md',
        'index.md',
        'other.md',
      ]);
      expect(warningsIn(server.output.log).filter((one) => one.includes('other'))).toHaveLength(1);
    } finally {
      server.child.kill('SIGKILL');
      await server.done;
    }
  }, 900_000);
});
