import fs from 'node:fs';
import path from 'node:path';
import {checkOptions} from '../../../src/core/site/options.js';
import {addInit} from '../../../src/hosts/cli/init.js';
import {runConf, savedOptions} from '../../../src/hosts/cli/init/run-conf.js';
import {survey} from '../../../src/hosts/cli/init/survey.js';
import {tryPages} from '../../../src/hosts/cli/init/trial.js';
import {runCommand} from '../../support/command.js';
import {python} from '../../support/python.js';
import {registry} from '../../support/registry.js';
import {scratch} from '../../support/scratch.js';

const conf = `import base64
def decoded(text):
    return base64.b64decode(text).decode()
with open("runs.txt", "a") as log:
    log.write("ran\\n")
extensions = ["sphinx.ext.intersphinx"]
numfig = True
release = decoded("NC43")
channel = decoded("YmV0YQ==")
private = decoded("aGlkZGVu")
exclude_patterns = [decoded("ZHJhZnRz")]
intersphinx_mapping = {decoded("Y2xheQ=="): ("https://example.org/", "clay.inv")}
def hook(app, config):
    config.extlinks = {"bug": ("https://example.org/%s", None)}
def setup(app):
    app.setup_extension("sphinx.ext.extlinks")
    app.add_config_value("myst_enable_extensions", ["substitution"], "env")
    app.connect("config-inited", hook)
`;
const files = {
  '.git/HEAD': '',
  'docs/conf.py': conf,
  'docs/index.md': '# Kiln\n\n{{ env.config.channel }} {bug}`1`',
  'docs/drafts/a.md': '',
};

test('conf.py runs once, with its hooks, and only what a build cannot work out is saved', () => {
  const dir = scratch(files);
  const [docs, site] = [path.join(dir, 'docs'), path.join(dir, 'site')];
  const {values, problem} = runConf(docs, python);
  const found = survey(docs, site, values);
  const saved = savedOptions(found, site);
  expect([problem, found.pages]).toEqual([null, ['index.md']]);
  expect(saved).toEqual({
    enableExtensions: ['substitution'],
    sphinxExtensions: ['sphinx.ext.intersphinx', 'sphinx.ext.extlinks'],
    sphinxConfig: {channel: 'beta'},
    inventories: {clay: ['https://example.org/', '../docs/clay.inv']},
    release: '4.7',
    extlinks: {bug: ['https://example.org/%s', null]},
  });
  checkOptions(saved, registry.schema);
  expect(tryPages({...found, saved}, site).warnings).toEqual([]);
  expect(fs.readFileSync(path.join(docs, 'runs.txt'), 'utf8')).toBe('ran\n');
}, 60_000);

test('an extension that is not installed does not cost the values of conf.py itself', () => {
  const {values, problem} = runConf(
    scratch({'conf.py': 'extensions = ["absent"]\nrelease = "ab"[::-1]'}),
    python,
  );
  expect([values.release, problem]).toEqual(['ba', expect.stringContaining('absent')]);
}, 60_000);

test.each([
  [[], "'docusaurus-myst',\n", false],
  [['--run-conf', '--python', python], "release: '4.7'", true],
])(
  'init %j',
  async (flags, text, hasRun) => {
    const dir = scratch(files);
    const {code, stdout} = await runCommand(addInit, ['init', 'docs', ...flags], dir);
    expect([code, fs.existsSync(path.join(dir, 'docs/runs.txt'))]).toEqual([0, hasRun]);
    expect(fs.readFileSync(path.join(dir, 'docusaurus.config.js'), 'utf8')).toContain(text);
    expect(stdout).toContain(hasRun ? 'Saved from conf.py' : 'add "--run-conf"');
  },
  60_000,
);

test.each([
  [
    {'conf.py': 'import absent'},
    ['--run-conf', '--python', python],
    /conf.py failed under[^]*No module named 'absent'/,
  ],
  [{'conf.py': ''}, ['--run-conf', '--python', './none'], /cannot start ".\/none"/],
  [{'myst.yml': ''}, ['--run-conf'], /needs a conf.py/],
  [{'conf.py': ''}, ['--python', python], /only with "--run-conf"/],
])(
  'with %j, init %j writes nothing',
  async (sources, flags, message) => {
    const dir = scratch({...sources, 'index.md': ''});
    const {code, stderr} = await runCommand(addInit, ['init', '.', 'site', ...flags], dir);
    expect([code, stderr, fs.existsSync(path.join(dir, 'site'))]).toEqual([
      2,
      expect.stringMatching(message),
      false,
    ]);
  },
  60_000,
);
