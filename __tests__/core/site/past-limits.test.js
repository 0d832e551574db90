// Each input here is huge, so these tests are @slow.
import fs from 'node:fs';
import path from 'node:path';
import {jest} from '@jest/globals';
import {limits} from '../../../src/base/settings/limits.js';
import {checkFolder} from '../../../src/core/site/findings.js';
import {pastLimits} from '../../support/past-limits.js';
import {fence} from '../../support/query.js';
import {registry} from '../../support/registry.js';
import {render} from '../../support/render.js';
import {scratch} from '../../support/scratch.js';

test.each(pastLimits)(
  'past %s, %s gets a warning that names it',
  async (_, __, files, warning) => {
    const root = scratch(files());
    const {warnings} = await checkFolder(root, registry);
    fs.rmSync(root, {recursive: true});
    expect(
      warnings.map(({file, line, message}) => `${path.relative(root, file)}:${line}: ${message}`),
    ).toContainEqual(expect.stringContaining(warning));
  },
  180_000,
);

test('every limit has such a case, but for the two that are tested below', () => {
  const covered = new Set(pastLimits.map(([name]) => name));
  expect(Object.keys(limits).filter((name) => !covered.has(name))).toEqual([
    'tabWidth',
    'graphSeconds',
  ]);
});

test('the directive that asks for too many Python objects keeps its own text, and so do those before it', () => {
  const replaced = jest.replaceProperty(limits, 'pythonObjects', 4);
  const classes = [...'ABC'].map(
    (name) => `class ${name}:\n  "Class ${name}."\n  a = 1 #: ${name} a.\n  b = 1 #: ${name} b.\n`,
  );
  const {html, messages} = render(
    [...'ABC'].map((name) => fence(`{autoclass} m.${name}`, ':members:')).join('\n\n'),
    {files: {'m.py': classes.join('')}, pythonPaths: ['.']},
  );
  replaced.restore();
  expect(html.match(/Class [ABC]\.|[ABC] [ab]\./g)).toEqual([
    'Class A.',
    'A a.',
    'A b.',
    'Class B.',
  ]);
  expect(messages).toEqual([
    expect.stringContaining('the members of "m.B", and the objects after it, are left out'),
  ]);
});

test('a wider tab counts as the widest', () => {
  const {html} = render(fence('{literalinclude} a.txt', ':tab-width: 1000000'), {
    files: {'a.txt': 'a\tb'},
  });
  expect(html).toContain(`a${' '.repeat(31)}b`);
});

test('Graphviz is stopped when its time is up', () => {
  const replaced = jest.replaceProperty(limits, 'graphSeconds', 0);
  const {messages} = render(fence('{graphviz}', 'digraph {a -> b}'));
  replaced.restore();
  expect(messages).toEqual([expect.stringContaining('Graphviz took more than 0 seconds')]);
});

test.each([
  ['a block', `::\n\n${'  a\n'.repeat(100_001)}`],
  ['a table', `== ==\n${'a  b\n'.repeat(50_001)}== ==\n`],
])('in reStructuredText, %s past a limit keeps its text, and the rest is read', (_, block) => {
  const {html, warnings} = render(`*first*\n\n${block}\n*last* :zz:\`b\``, {file: 'index.rst'});
  expect(warnings).toEqual([
    'index.rst:3 limit',
    `index.rst:${block.split('\n').length + 3} role_unknown`,
  ]);
  expect(html.replace(block.trim(), '…')).toMatch(
    /^<p><em>first<\/em><\/p>\s*<pre>…\s*<\/pre>\s*<p><em>last/,
  );
});

test('in a long text, backticks that are never closed leave the code spans after them alone', () => {
  const {html, warnings} = render(`a \`\`\` b \`c\` \\\`\`d\` \`\`e\nf\`\` ${'g'.repeat(30_000)}`);
  expect(warnings).toEqual([]);
  expect(html).toContain('a ``` b <code>c</code> `<code>d</code> <code>e f</code> g');
});

test('a Python value of thousands of brackets in each other is shown as it is written', () => {
  const {html, messages} = render(fence('{autodata} m.a'), {
    files: {'m.py': `a = ${'['.repeat(20_000)}${']'.repeat(20_000)} #: Deep.\n`},
    pythonPaths: ['.'],
  });
  expect(messages.join()).not.toContain('this is a bug');
  expect(html).toMatch(/\[\[\[\[[^]*Deep\./);
});
