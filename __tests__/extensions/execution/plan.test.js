import {readFolder} from '../../../src/core/site/findings.js';
import {builtIn} from '../../../src/hosts/registry.js';
import {scratch} from '../../support/scratch.js';
import {cell, notebook, printed} from './support.js';

/** What the only page of a folder asks to have run. */
function reportOf(files) {
  const {site, listing} = readFolder(scratch(files), builtIn);
  site.update([listing]);
  return site.pages()[0].collected.execution;
}

const text = (frontMatter, language = '') =>
  `---\n${frontMatter}\n---\n\`\`\`{code-cell} ${language}\n1\n\`\`\`\n`;
const ipynb = (metadata, ...cells) =>
  JSON.stringify({
    nbformat: 4,
    metadata,
    cells: cells.map((one) => ({cell_type: 'code', source: '1', outputs: [], ...one})),
  });
const conf = (line) => ({'conf.py': line});
const page = {'sea/a.md': notebook(cell('1'))};

test.each([
  ['nothing', page, {setup: {kernel: 'python3'}, folder: 'page', timeout: undefined}],
  ['MyST-NB', {...page, ...conf('nb_execution_timeout = 5')}, {timeout: 5}],
  ['an older MyST-NB', {...page, ...conf('execution_in_temp = True')}, {folder: 'temporary'}],
  ['nbsphinx', {...page, ...conf('nbsphinx_allow_errors = True')}, {steps: [{raises: true}]}],
  [
    "nbsphinx's kernel",
    {...page, ...conf('nbsphinx_kernel_name = "own"')},
    {setup: {kernel: 'own'}},
  ],
  [
    'an alias',
    {...page, ...conf('nb_kernel_rgx_aliases = {"py.*": "own"}')},
    {setup: {kernel: 'own'}},
  ],
  [
    'a page that lifts the limit',
    {'a.md': text('mystnb: {execution_timeout: -1}'), ...conf('nb_execution_timeout = 5')},
    {timeout: undefined},
  ],
  ["a notebook's metadata", {'a.ipynb': ipynb({execution: {timeout: 7}}, {})}, {timeout: 7}],
  ['only a language', {'a.md': text('title: A', 'R')}, {setup: {kernel: 'ir'}}],
])('how a page runs, given %s', (_, files, job) => {
  expect(reportOf(files).plan.jobs).toMatchObject([job]);
});

const ran = {outputs: [printed('1')], execution_count: 1};
const [whole, partial] = [ipynb({}, ran, {execution_count: 2}), ipynb({}, ran, {})];

test.each([
  ['a notebook whose cells have all run', {'a.ipynb': whole}, 'notebook'],
  ['one that has a cell that has not', {'a.ipynb': partial}, 'missing'],
  [
    'the same, in the mode "off"',
    {'a.ipynb': partial, ...conf('nbsphinx_execute = "never"')},
    'notebook',
  ],
  [
    'a whole one, in the mode "force"',
    {'a.ipynb': whole, ...conf('nb_execution_mode = "force"')},
    'missing',
  ],
  [
    'a page that matches a pattern',
    {...page, ...conf('nb_execution_excludepatterns = ["sea/*"]')},
    'excluded',
  ],
  [
    'a page that matches none',
    {...page, ...conf('nb_execution_excludepatterns = ["ea/*"]')},
    'missing',
  ],
  ["a page with mystmd's skip", {'a.md': text('execute: {skip: true}')}, 'excluded'],
  ['a page that turns it off', {'a.md': text('mystnb: {execution_mode: "off"}')}, 'excluded'],
])('whether it runs: %s', (_, files, status) => expect(reportOf(files).status).toBe(status));

test('a page without code asks for nothing', () => {
  expect(reportOf({'a.md': '# A\n\n```python\n1\n```'})).toBeUndefined();
});
