// The templates have the message ids that Sphinx's own gettext builder gives.
import {execFileSync} from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import gettext from 'gettext-parser';

import {python} from '../../support/python.js';
import {fence} from '../../support/query.js';
import {scratch} from '../../support/scratch.js';
import {repository, start} from '../../support/site.js';

const messagesIn = (dir) =>
  start(dir, [path.join(repository, 'lib/hosts/cli/main.js'), 'messages', '.']).done;

const files = {
  'conf.py': 'extensions = ["myst_parser"]\nmyst_enable_extensions = ["deflist", "tasklist"]\n',
  'index.md': [
    '# The *title*\n\nA line\n  and {kbd}`more`.  \nA break\\\nhere.\n\n> A quote\n> goes on\n\n- An item\n  too\n- [ ] A task\n',
    'Term\n: Meaning\n\n| Head | 2 |\n|---|---|\n| a \\| b | "c" |\n\n![A *boat*](a.png)\n',
    fence('{note} Opening', 'and body'),
    fence('{figure} a.png', ':alt: Mast', 'Caption', '', 'Legend'),
    fence('{csv-table} Title', 'one, two words'),
    fence('{toctree}', ':caption: Guides', 'Entry <guide/a>'),
    fence('{glossary}', 'Tide', '  Water'),
    fence('python', 'not_a_message()'),
  ].join('\n'),
  'guide/a.rst':
    'Ropes\n=====\n\nTwo\nlines::\n\n   code\n\nKnot : kind\n   Tied\n\n| Verse\n\n.. note:: Short\n   note\n',
  'a.png': '',
};

const idsIn = (folder) =>
  Object.fromEntries(
    fs
      .readdirSync(folder)
      .filter((name) => name.endsWith('.pot'))
      .map((name) => {
        const {translations} = gettext.po.parse(fs.readFileSync(path.join(folder, name)));
        return [name, Object.keys(translations['']).sort()];
      }),
  );

test('messages writes the ids that Sphinx does', async () => {
  const dir = scratch(files);
  const {code, stdout} = await messagesIn(dir);
  execFileSync(python, ['-m', 'sphinx', '-q', '-b', 'gettext', '.', '_build/sphinx'], {cwd: dir});
  expect(idsIn(path.join(dir, '_build/gettext'))).toEqual(idsIn(path.join(dir, '_build/sphinx')));
  expect([code, stdout]).toEqual([0, 'Wrote 31 messages to 2 .pot files in _build/gettext\n']);
  expect(fs.readFileSync(path.join(dir, '_build/gettext/guide.pot'), 'utf8')).toContain(
    '#: ../../guide/a.rst:4\nmsgid "Two lines::"',
  );
});

test('a folder without pages is refused', async () => {
  const {code, log} = await messagesIn(scratch({'a.txt': ''}));
  expect([code, log]).toEqual([2, expect.stringContaining('there are no pages')]);
});
