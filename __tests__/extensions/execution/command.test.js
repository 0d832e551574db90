// @slow: These tests start real kernels.
import fs from 'node:fs';
import {writeFiles} from '../../support/files.js';
import {fence} from '../../support/query.js';
import {scratch} from '../../support/scratch.js';
import {cell, execute, filesIn, notebook, shown} from './support.js';

const outputsOn = (page) => page.texts('.myst-cell-output');

describe('the life of a page', () => {
  const code = ['open("../runs", "a").write("x")\ndepth = 12', 'print(depth + 1)'];
  const page = (prose, ...cells) => notebook(...cells.map((one) => cell(one)), prose);
  const root = scratch({'sea/tide.md': page('It is {eval}`depth * 2` feet.', ...code)});
  const runs = () => fs.readFileSync(`${root}/runs`, 'utf8').length;

  test('before it has run, it shows its code without a warning, and --check fails', async () => {
    expect(shown(root, 'sea/tide.md')).toMatchObject({warnings: []});
    expect(shown(root, 'sea/tide.md').texts('p')).toEqual(['It is depth * 2 feet.']);
    expect(await execute(root, '--check')).toMatchObject({
      code: 1,
      stdout:
        'sea/tide.md:1: the code of this page has no outputs; run "npx docusaurus-myst execute sea/tide.md"\n1 page with code: 1 without outputs.\n',
    });
    expect(Object.keys(filesIn(root))).toEqual(['sea/tide.md']);
  });

  test('it runs in its own folder, and then shows its outputs', async () => {
    const {code: exit, stdout} = await execute(root);
    expect(stdout).toMatch(/^\[1\/1] sea\/tide\.md ran in [\d.]+ s\n1 page with code: 1 ran\.\n$/);
    expect([exit, runs()]).toEqual([0, 1]);
    const result = shown(root, 'sea/tide.md');
    expect([outputsOn(result), result.warnings]).toEqual([['13'], []]);
    expect(result.text).toContain('It is 24 feet.');
  });

  test('new prose runs nothing, and --check passes', async () => {
    writeFiles(root, {'sea/tide.md': page('Now {eval}`depth * 2` feet.', ...code)});
    expect((await execute(root)).stdout).toBe('1 page with code: 1 up to date.\n');
    expect([(await execute(root, '--check')).code, runs()]).toEqual([0, 1]);
  });

  test('--force runs it again, and changes no file', async () => {
    const before = filesIn(`${root}/_outputs`);
    await execute(root, '--force');
    expect([runs(), filesIn(`${root}/_outputs`)]).toEqual([2, before]);
  });

  test('moved, it takes its outputs along', async () => {
    fs.renameSync(`${root}/sea/tide.md`, `${root}/sea/ebb.md`);
    expect((await execute(root)).stdout).toContain(
      'Moved the outputs of sea/tide.md to sea/ebb.md',
    );
    expect(Object.keys(filesIn(`${root}/_outputs`))).toEqual(['sea/ebb.md.json']);
    expect(runs()).toBe(2);
  });

  test('once an earlier cell has changed, no output is shown, and it warns once', async () => {
    writeFiles(root, {'sea/ebb.md': page('{eval}`depth * 2`', 'a = 1\ndepth = 1 / 0', code[1])});
    const result = shown(root, 'sea/ebb.md');
    expect([outputsOn(result), result.warnings]).toEqual([[], ['sea/ebb.md:1 outputs']]);
    expect(result.messages[0]).toMatch(
      /has changed .*; run "npx docusaurus-myst execute .*ebb.md"/,
    );
    expect((await execute(root, '--check')).code).toBe(1);
  });

  test('an error names its line, shows the traceback, and loses no earlier output', async () => {
    const before = filesIn(`${root}/_outputs`);
    const {code: exit, stderr} = await execute(root);
    expect(stderr).toMatch(
      /^sea\/ebb\.md:8: error: line 2 of the cell raised ZeroDivisionError: division by zero\n[^]*Traceback/,
    );
    expect([exit, filesIn(`${root}/_outputs`)]).toEqual([1, before]);
  });

  test('removed, it leaves no outputs', async () => {
    writeFiles(root, {'index.md': '# Home'});
    fs.rmSync(`${root}/sea/ebb.md`);
    expect((await execute(root)).stdout).toContain('Removed the outputs of sea/ebb.md');
    expect(filesIn(`${root}/_outputs`)).toEqual({});
  });
});

test('pages run side by side, and one that fails does not stop the others', async () => {
  const meets = (own, other) =>
    notebook(
      cell(
        `import os, time\nopen("${own}", "w")\nwhile not os.path.exists("${other}"): time.sleep(0.05)`,
      ),
    );
  const root = scratch({
    'a.md': '---\nkernelspec: {name: cobol}\n---\n' + cell('STOP RUN.'),
    'b.md': meets('b', 'c'),
    'c.md': meets('c', 'b'),
  });
  const {code, stdout, stderr} = await execute(root, '--jobs', '2');
  expect(stderr).toMatch(/^a\.md:5: error: the kernel "cobol" is not installed\n +To install it/);
  expect([code, stdout.split('\n').at(-2)]).toEqual([1, '3 pages with code: 2 ran, 1 failed.']);
});

test('a path keeps the run to its pages, and the outputs still go to the top of the project', async () => {
  const page = fence('{program-output} echo tide');
  const root = scratch({'conf.py': '', 'a/one.md': page, 'b/two.md': page});
  await execute(`${root}/a`, 'one.md');
  expect(Object.keys(filesIn(`${root}/_outputs`))).toEqual(['a/one.md.json']);
  expect(shown(root, 'b/two.md').warnings).toContain('b/two.md:1 outputs');
});

test('a file of a newer version is neither shown nor replaced', async () => {
  const newer = JSON.stringify({format: 'docusaurus-myst-outputs', version: 2});
  const root = scratch({'index.md': notebook(cell('1')), '_outputs/index.md.json': newer});
  const message =
    'cannot read "_outputs/index.md.json": it has version 2 of the format, and this release knows only 1; upgrade docusaurus-myst';
  expect(shown(root).messages).toEqual([message]);
  const {code, stderr} = await execute(root, '--force');
  expect([code, stderr]).toEqual([1, `index.md:1: error: ${message}\n`]);
  expect(fs.readFileSync(`${root}/_outputs/index.md.json`, 'utf8')).toBe(newer);
});

test.each([
  [['nowhere.md'], 'there is no file or folder "nowhere.md"'],
  [['notes.txt'], '"notes.txt" is not a page'],
])('wrong use: %j', async (args, message) => {
  const root = scratch({'index.md': '# Home', 'notes.txt': ''});
  expect(await execute(root, ...args)).toMatchObject({code: 2, stderr: `error: ${message}\n`});
});
