import path from 'node:path';
import {listFolder} from '../../../src/core/site/bare.js';
import {timeOf} from '../../../src/extensions/ablog/dates.js';
import {fence, query} from '../../support/query.js';
import {createSite} from '../../support/registry.js';
import {scratch} from '../../support/scratch.js';

test.each([
  ['Mar 02, 2021', '%d %B %Y'],
  ['2 March 2021', '%d %B %Y'],
  ['March 2nd, 2021', '%d %B %Y'],
  ['2021-03-02', '%d %B %Y'],
  ['2021-03-02T00:00:00+05:00', '%d %B %Y'],
  ['02.03.2021', '%d.%m.%Y'],
])('the date %s with the format %s', (text, format) => {
  expect(timeOf(text, format)).toBe(Date.UTC(2021, 2, 2));
});

const post = (matter, text) => `---\nblogpost: true\n${matter}\n---\n${text}\n`;
const files = {
  'news/ash.md': post(
    'date: 2021-03-02\ntags: glaze, old\nauthor: Ann',
    '# Ash\n\nLike [tin](tin.md).\n\nMore.',
  ),
  'news/tin.md': post('date: May 09, 2022\ntags: [glaze]', '# Tin\n\nWhite.'),
  'wheel.rst': 'Wheel\n=====\n\n.. post:: 1 June 2023\n   :exclude:\n\n   In short.\n\nFast.\n',
  'draft.md': post('', '# Draft'),
  'future.md': post('date: 2999-01-01', '# Future'),
};
const blog = (source, more) => query(source, {sphinxExtensions: ['ablog'], files, ...more});

test.each([
  [['{postlist}'], ['01 June - Wheel', '09 May - Tin', '02 March - Ash']],
  [
    ['{postlist} 2', ':sort:', ':date: "%-d/%-m"'],
    ['9/5 - Tin', '1/6 - Wheel'],
  ],
  [
    ['{postlist}', ':tags: Glaze, old', ':format: "{title} by {author} ({tags})"'],
    ['Ash by Ann (glaze, old)'],
  ],
  [
    ['{postlist}', ':format: "{title}"', ':excerpts:', ':expand: Read on'],
    ['Wheel In short. Read on', 'Tin White. Read on', 'Ash Like tin. Read on'],
  ],
])('%j', (lines, items) => {
  const page = blog(fence(...lines));
  expect(page.texts('li')).toEqual(items);
  expect(page.warnings).toEqual([]);
});

test("an excerpt's links lead where they do in the post, and a post has its file's name as a label", () => {
  const page = blog(`${fence('{postlist}', ':tags: old', ':excerpts:')}\n{ref}\`tin\``);
  expect(page.links).toEqual(['Ash -> /news/ash', 'tin -> /news/tin', 'Tin -> /news/tin#tin']);
});

test('a pattern makes posts of pages, which then need be in no toctree', () => {
  const files = {
    'conf.py': "extensions = ['myst_parser', 'ablog']\nblog_post_pattern = 'news/*'",
    'stray.md': '---\ndate: 2020-01-06\n---\n# Stray',
    'news/a.md': '---\ndate: 2020-01-05\n---\n# A',
  };
  expect(query(fence('{postlist}'), {files}).texts('li')).toEqual(['05 January - A']);
  const root = scratch(files);
  const site = createSite({options: {}, folder: root, configFile: path.join(root, 'config.js')});
  site.update([listFolder(root, site)]);
  const isOrphan = (name) => site.store.peek(path.join(root, name)).summary.orphan;
  expect([isOrphan('news/a.md'), isOrphan('stray.md')]).toEqual([true, false]);
});

test('each section of a page may be a post', () => {
  const log = `# Log\n\n## One\n\n${fence('{post} 2020-01-01')}\nFirst.\n\n## Two\n\n${fence('{post} 2020-01-02')}\nSecond.`;
  const page = blog(fence('{postlist}', ':excerpts:', ':format: "{title}"'), {
    files: {'log.md': log},
  });
  expect(page.texts('li')).toEqual(['Two Second.', 'One First.']);
  expect(page.links).toEqual(['Two -> /log#two', 'One -> /log#one']);
});

test('an update has its date as its title', () => {
  expect(blog(fence('{update} 2020-01-02', 'Mended.')).text).toBe(
    'Updated on 02 January 2020 Mended.',
  );
});

test('a bad date and an unknown field are reported', () => {
  expect(blog(fence('{post} soon') + fence('{postlist}', ':format: "{name}"')).warnings).toEqual([
    'index.md:1 post_date',
    'index.md:4 directive_option',
  ]);
});
