import path from 'node:path';
import {listFolder} from '../../../src/core/site/bare.js';
import {createSite} from '../../support/registry.js';
import {render} from '../../support/render.js';
import {scratch} from '../../support/scratch.js';

test.each([
  [
    '_config.yml',
    {'_config.yml': 'only_build_toc_files: true', '_toc.yml': 'format: jb-book\nroot: index'},
  ],
  ['myst.yml', {'myst.yml': 'project:\n  toc:\n  - file: index.md'}],
])('a file that %s leaves out gives no warning and takes no label', (_, files) => {
  const root = scratch({
    ...files,
    'index.md': '(pots)=\n# Pots\n\nSee {ref}`pots`. {nothing}`a`',
    'a-draft.md': '(pots)=\n# Scraps\n\n{ref}`nowhere`',
  });
  const site = createSite({options: {}, folder: root, configFile: root});
  const listing = listFolder(root, site);
  expect(listing.pages.map(({url}) => url)).toEqual(['/index']);
  // A site's docs plugin may list the file all the same.
  listing.pages.unshift({file: path.join(root, 'a-draft.md'), url: '/a-draft'});
  site.update([listing]);
  expect(site.warnings().map(({message}) => message)).toEqual(['unknown role "nothing"']);
});

test.each([
  [[], ['duplicate_def', 'duplicate_def', 'toc', 'xref_missing']],
  [['autosectionlabel.*'], ['duplicate_def', 'toc', 'xref_missing']],
  [
    ['autosectionlabel.index', 'toc.*'],
    ['duplicate_def', 'xref_missing'],
  ],
  [
    ['autosectionlabel.other', 'ref.option', 'refs.*'],
    ['duplicate_def', 'duplicate_def', 'toc', 'xref_missing'],
  ],
  [
    ['ref.*', 'toc'],
    ['duplicate_def', 'duplicate_def'],
  ],
  [['ref.any', 'myst.duplicate_def'], ['toc']],
  [['*'], []],
])('suppressWarnings %j leaves %j', (suppressWarnings, types) => {
  const page =
    '# A\n\n## B\n\n## B\n\n(c)=\nOne.\n\n(c)=\nTwo.\n\n```{toctree}\ngone\n```\n\n{any}`d`';
  const {warnings} = render(page, {autosectionlabel: true, suppressWarnings});
  expect(warnings.map((warning) => warning.split(' ')[1])).toEqual(types);
});

test.each([
  ['env.config.html_context.channel', 'stable'],
  ['env.config["own_value"] + 1', '4'],
  ['env.config.extlinks.bug[0] % 7', 'bugs/7'],
  ['env.config.root_doc', 'index'],
  ['env.config.myst_enable_extensions | join', 'substitution'],
])('{{ %s }} is %s', (expression, text) => {
  const conf = `myst_enable_extensions = ["substitution"]
html_context = {"channel": "stable", "maker": f()}
own_value = 3
extlinks = {"bug": ("bugs/%s", None)}`;
  const {html, messages} = render(`Is {{ ${expression} }}`, {files: {'conf.py': conf}});
  expect([html, messages]).toEqual([`<p>Is ${text}</p>`, []]);
});

test.each(['PEP:8', 'pep:8'])('the scheme of %s may be in capitals in the settings', (url) => {
  const {html, messages} = render(`[style](${url})`, {
    urlSchemes: {PEP: 'https://example.org/{{path}}'},
  });
  expect([html, messages]).toEqual(['<p><a href="https://example.org/8">style</a></p>', []]);
});

test("an icon may have sphinx-panels' comma before its classes", () => {
  const {html, messages} = render('{fa}`check,text-success mr-1`');
  expect([html, messages]).toEqual([render('{fa}`check;text-success mr-1`').html, []]);
});
