import {readJupytext} from '../../../src/extensions/jupytext/read.js';
import {query} from '../../support/query.js';

/** Each cell as its type, line, text and any tags. */
function cellsOf(file, lines, format) {
  const {cells} = readJupytext({file, line: 1, value: lines.join('\n')}, format, (_, message) => {
    throw new Error(message);
  });
  return cells.map(({type, source, metadata}) => [
    type,
    source.line,
    source.value,
    ...(metadata.tags ?? []),
  ]);
}

test('Markdown', () => {
  const lines = [
    '# Title',
    '```python tags=["a", "b=c"] n=1',
    'x = 1',
    '```',
    '````{note}',
    '```python',
    '```',
    '````',
    '```python .noeval',
    '```',
    '<!-- #region {"tags": ["d"]} -->',
    '```python',
    '```',
    '<!-- #endregion -->',
    '```bash',
    'ls',
    '```',
    '<!-- #raw -->',
    'raw',
    '<!-- #endraw -->',
  ];
  expect(cellsOf('a.md', lines)).toEqual([
    ['markdown', 1, '# Title'],
    ['code', 3, 'x = 1', 'a', 'b=c'],
    ['markdown', 5, lines.slice(4, 10).join('\n')],
    ['markdown', 12, '```python\n```', 'd'],
    ['code', 15, '%%bash\nls'],
    ['raw', 19, 'raw'],
  ]);
});

test('R Markdown', () => {
  const lines = [
    '```{r setup, include=FALSE}',
    'a',
    '```',
    '```{r echo=FALSE, tags=c("t")}',
    'b',
    '```',
    '```{note}',
    '```',
  ];
  expect(cellsOf('a.Rmd', lines)).toEqual([
    ['code', 2, 'a', 'remove-cell'],
    ['code', 5, 'b', 't', 'remove-input'],
    ['markdown', 7, '```{note}\n```'],
  ]);
});

test('R Markdown has its magics in comments', () => {
  expect(cellsOf('a.Rmd', ['```{python}', '# %time f()', '```'])).toEqual([
    ['code', 2, '%time f()'],
  ]);
});

test('the percent format', () => {
  const lines = [
    '#!/usr/bin/env python',
    '# ---',
    '# jupyter:',
    '#   kernelspec: {name: python3}',
    '# ---',
    '# %% [markdown]',
    '# # Title',
    '#',
    '# Text',
    '',
    '# %% A title tags=["a"]',
    '# %matplotlib inline',
    '# A comment',
    's = """',
    '# %% in a string',
    '"""',
    '# %% [md]',
    '"""',
    'Quoted',
    '"""',
    '# %% active="py"',
    'only_in_the_script()',
  ];
  expect(cellsOf('a.py', lines)).toEqual([
    ['markdown', 7, '# Title\n\nText'],
    ['code', 12, '%matplotlib inline\n# A comment\ns = """\n# %% in a string\n"""', 'a'],
    ['markdown', 19, 'Quoted'],
    ['raw', 22, 'only_in_the_script()'],
  ]);
});

test('the light format', () => {
  const lines = [
    '# Text',
    '',
    '# !ls',
    '',
    '# Why',
    'def f():',
    '',
    '    pass',
    '',
    '# + tags=["a"]',
    'a',
    '',
    'b',
    '# -',
    'c',
  ];
  expect(cellsOf('a.py', lines)).toEqual([
    ['markdown', 1, 'Text'],
    ['code', 3, '!ls'],
    ['code', 5, '# Why\ndef f():\n\n    pass'],
    ['code', 11, 'a\n\nb', 'a'],
    ['code', 15, 'c'],
  ]);
});

test.each([
  ['a.cpp', undefined, ['// %% [markdown]', '// Text', '// %%', 'go']],
  ['a.R', undefined, ['', "#' Text", '#+ label', 'go']],
  ['a.py', 'py:sphinx', ['"""', 'Text', '"""', 'go']],
  ['a.py', 'py:sphinx', ['#'.repeat(30), '# Text', '', 'go']],
])('%s as %s', (file, format, lines) => {
  expect(cellsOf(file, lines, format)).toEqual([
    ['markdown', 2, 'Text'],
    ['code', 4, 'go'],
  ]);
});

describe('in a project', () => {
  const conf = (formats) => `extensions = ['myst_nb']\nnb_custom_formats = ${formats}`;

  test('a script is a page, with its warnings on its own lines', () => {
    const files = {
      'conf.py': conf("{'.pct.py': ['jupytext.reads', {'fmt': 'py:percent'}]}"),
      'index.md': '[](run.pct.py)',
      'helper.py': '',
    };
    const source =
      '# %% [markdown]\n# # Run\n#\n# {nope}`x` [own](run.pct.py) [file](helper.py)\n\n# %%\ngo()';
    const page = query(source, {file: 'run.pct.py', files});
    expect(page.code).toEqual([{lang: 'python', value: 'go()'}]);
    expect(page.links).toEqual(['own -> /run', 'file -> helper.py']);
    expect(page.warnings).toEqual(['run.pct.py:4 role_unknown']);
  });

  test.each([
    ["{'.md': ['jupytext.reads', {'fmt': 'md'}]}", []],
    ["{'.md': ['jupytext.reads', {'fmt': 'mystnb'}]}", ['secret']],
    ['{}', ['secret']],
  ])('with the formats %s a tagged fence shows %j', (formats, shown) => {
    const page = query('```python tags=["remove-cell"]\nsecret\n```', {
      files: {'conf.py': conf(formats)},
    });
    expect([page.code.map(({value}) => value), page.warnings]).toEqual([shown, []]);
  });
});
