import {project} from '../../support/generated.js';

const files = {
  'src/loom/__init__.py': '"""Weaves."""',
  'src/loom/reed.py': 'def beat(): ...',
  'src/loom/_own.py': '',
  'src/loom/parts/__init__.py': '',
  'src/loom/parts/heddle.py': '',
  'src/loom/loose/thread.py': '',
};

function site(more = '', setting = '') {
  const conf = `extensions = ['sphinx.ext.apidoc']\napidoc_modules = [{'path': 'src/loom', 'destination': 'api', ${more}}]\n${setting}`;
  return project(
    {...files, 'conf.py': conf},
    {index: 'Home\n====\n\n.. toctree::\n\n   api/modules\n'},
  );
}

test('a package has a page with a section for each module', () => {
  const {page, warnings} = site();
  const {headings, signatures} = page('api/loom.rst');
  expect(headings).toEqual([
    'loom package',
    'Subpackages',
    'Submodules',
    'loom.reed module',
    'Module contents',
  ]);
  expect([signatures, warnings]).toEqual([['loom.reed.beat()'], []]);
});

test.each([
  ['', '', 'loom.parts loom'],
  ["'separate_modules': True", '', 'loom.parts.heddle loom.parts loom.reed loom'],
  [
    "'include_private': True",
    'apidoc_separate_modules = True',
    'loom._own loom.parts.heddle loom.parts loom.reed loom',
  ],
  ["'exclude_patterns': ['**/parts']", '', 'loom'],
  ["'implicit_namespaces': True", '', 'loom.loose loom.parts loom'],
])('the pages with {%s} %s', (more, setting, pages) => {
  const {names, warnings} = site(more, setting);
  expect([names, warnings]).toEqual([
    [...pages.split(' '), 'modules'].map((name) => `api/${name}.rst`),
    [],
  ]);
});

test('a destination outside the docs folder is refused', () => {
  const {names, warnings} = site("'destination': '../api'");
  expect(names).toEqual([]);
  expect(warnings).toContain('conf.py:1 generated');
});

test.each([
  ['', 'api/loom.parts api/loom api/modules'],
  ["apidoc_output_dir = 'pkg'\napidoc_toc_file = 'all'", 'pkg/all pkg/loom.parts pkg/loom'],
  ["apidoc_excluded_paths = ['parts']\napidoc_toc_file = False", 'api/loom'],
  [
    "apidoc_extra_args = ['-T', '--private', '-e']\napidoc_excluded_paths = ['parts']",
    'api/loom._own api/loom.reed api/loom',
  ],
])("sphinxcontrib-apidoc's pages with %j", (setting, pages) => {
  const conf = `extensions = ['sphinxcontrib.apidoc']\napidoc_module_dir = 'src/loom'\n${setting}`;
  const {names, warnings} = project({...files, 'conf.py': conf}, {index: 'Home\n====\n'});
  expect([names, warnings]).toEqual([pages.split(' ').map((name) => `${name}.rst`), []]);
});
