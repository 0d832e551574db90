// @slow: These tests start real kernels.
import fs from 'node:fs';
import {fence, query} from '../../support/query.js';
import {scratch} from '../../support/scratch.js';
import {cell, execute, filesIn, notebook, shown} from './support.js';

const run = (...lines) => fence('{jupyter-execute}', ...lines);
const svg = '<svg xmlns="http://www.w3.org/2000/svg"/>';
const root = scratch({
  'index.md': `# Status\n\n${fence('{nb-exec-table}')}`,
  'glued.md': '# Glued\n\nThere were {glue:text}`values.md::count` tides.',
  'values.md': notebook(
    cell(':tags: [remove-cell]', `from IPython.display import *\nn = 1\nplot = SVG('${svg}')`),
    'Was {eval}`n`, {eval}`"it\'s"`, {eval}`Markdown("*low*")`, {eval}`HTML("<b>high</b>")`.\n',
    cell(
      ':tags: [remove-cell]',
      'display({"text/plain": "706"}, raw=True, metadata={"scrapbook": {"name": "count", "mime_prefix": ""}})',
    ),
    cell(':tags: [raises-exception]', 'n = 2\nn.tide'),
    cell(':tags: [skip-execution]', 'n = 3'),
    'Is {eval}`n`, in {numref}`plot`.\n',
    fence('{eval} HTML("<table><tr><td>cell</td></tr></table>")'),
    fence('{eval:figure} plot', ':name: plot', ':width: 50%', 'The tide.'),
  ),
  'sea/plain.rst': `Plain
=====

.. jupyter-execute::
   :hide-code:

   import os, sys
   print(os.path.exists("index.md"))

.. jupyter-execute::
   :code-below:
   :stderr:

   print("careful", file=sys.stderr)

.. jupyter-execute::
   :hide-output:

   print("hidden")

.. jupyter-kernel::

.. jupyter-execute::
   :raises: NameError

   os
`,
});
beforeAll(async () => expect(await execute(root)).toMatchObject({code: 0, stderr: ''}));

describe('eval', () => {
  test('has the value at its place, after removed cells and without skipped ones', () => {
    const page = shown(root, 'values.md');
    expect(page.texts('p').slice(0, 2)).toEqual(["Was 1, it's, low, high.", 'Is 2, in Fig. 1.']);
    expect([page.texts('em'), page.texts('b'), page.warnings]).toEqual([['low'], ['high'], []]);
    expect(page.text).toContain("AttributeError: 'int' object has no attribute 'tide'");
  });

  test('makes a block or a figure', () => {
    const page = shown(root, 'values.md');
    expect(page.texts('td')).toEqual(['cell']);
    expect(page.texts('figure figcaption')[0]).toMatch(/^Fig\. 1.*The tide\.$/);
    expect(page.attributes('figure img', 'style')[0]).toMatch(/width: ?50%/);
  });
});

test('a value that a run glued can be pasted on another page', () => {
  expect(shown(root, 'glued.md').texts('p')).toEqual(['There were 706 tides.']);
});

describe('jupyter-execute', () => {
  test('runs in the docs folder, shares a kernel until the next, and follows its options', () => {
    const page = shown(root, 'sea/plain.rst');
    expect(page.texts('.myst-cell')).toEqual([
      'True',
      expect.stringMatching(/^careful ?print\("careful", file=sys.stderr\)$/),
      'print("hidden")',
      expect.stringMatching(/^os.*NameError: name 'os' is not defined$/),
    ]);
  });

  test('before it has run, it shows its code', () => {
    const page = query(run('1') + run('2\n3') + fence('{jupyter-output}', 'four'), {
      jupyterSphinxLinenos: true,
      jupyterSphinxContinueLinenos: true,
    });
    expect(page.code).toEqual([
      {value: '1', lang: 'python', meta: 'showLineNumbers=1'},
      {value: '2\n3', lang: 'python', meta: 'showLineNumbers=2'},
    ]);
    expect([page.texts('.myst-cell').at(-1), page.warnings]).toEqual(['four', []]);
  });
});

describe('nb-exec-table', () => {
  test('lists the pages with cells, and when and for how long each ran', () => {
    const files = {...filesIn(root), 'new.md': notebook(cell('1'))};
    const page = query(files['index.md'], {files});
    const timing = [
      expect.stringMatching(/^\d{4}-\d\d-\d\d \d\d:\d\d$/),
      expect.stringMatching(/^\d+\.\d\d$/),
    ];
    expect(page.texts('th')).toEqual(['Document', 'Modified', 'Run Time (s)', 'Status']);
    expect(page.texts('td')).toEqual(
      [
        ['new', '–', '–', '❌'],
        ['sea/plain', ...timing, '✅'],
        ['values', ...timing, '✅'],
      ].flat(),
    );
    expect(page.links).toContain('values -> /values');
  });

  test('a run that gives the same outputs keeps the earlier time', async () => {
    const read = () => fs.readFileSync(`${root}/_outputs/values.md.json`, 'utf8');
    const before = read();
    expect((await execute(root, '--force', 'values.md')).stdout).toContain('1 ran');
    expect(read()).toBe(before);
  });
});

test("a project's settings are honoured, and a notebook's file is left as it is", async () => {
  const source = ['import os; print(os.listdir())', '1 / 0', 'print("on")'];
  const cells = source.map((one) => ({cell_type: 'code', source: one, metadata: {}, outputs: []}));
  const json = JSON.stringify({nbformat: 4, metadata: {}, cells});
  const book = scratch({
    '_config.yml':
      'execute: {timeout: 60, allow_errors: true, run_in_temp: true, exclude_patterns: ["big*"]}',
    '_toc.yml': 'root: index\nchapters: [{file: big}, {file: slow}]',
    'index.ipynb': json,
    'big.md': notebook(cell('1')),
    'slow.md': `---\nexecution: {timeout: 1}\n---\n${cell('import time; time.sleep(600)')}`,
  });
  const {code, stdout, stderr} = await execute(book);
  expect([code, stdout.split('\n').at(-2)]).toEqual([
    1,
    '3 pages with code: 1 ran, 1 failed, 1 excluded.',
  ]);
  expect(stderr).toMatch(/^slow\.md:5: error: the cell timed out after 1 s/);
  const page = shown(book, 'index.ipynb');
  expect(page.texts('.myst-cell-output')).toEqual([
    '[]',
    expect.stringContaining('ZeroDivisionError'),
    'on',
  ]);
  expect(page.warnings.filter((one) => one.endsWith('outputs'))).toEqual(['slow.md:1 outputs']);
  expect(fs.readFileSync(`${book}/index.ipynb`, 'utf8')).toBe(json);
});
