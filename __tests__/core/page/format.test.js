import {Gate} from '../../../src/base/files/gate.js';
import {walk} from '../../../src/base/tree/walk.js';
import {readPage} from '../../../src/core/site/pipeline.js';
import {layerSettings, registry} from '../../support/registry.js';

const environment = {
  settings: layerSettings(),
  registry,
  root: '/docs',
  gate: new Gate([]),
};

/** `plain`, or the markup in which `{1}` was read. */
function kindOf(text, {file = 'a.md', ...more} = {}) {
  const page = readPage(`/docs/${file}`, `${text}\n\nEnd {1}\n`, {...environment, ...more});
  if (!page) return 'plain';
  let kind = 'md';
  walk(page.tree.children, ({type}) => void (type === 'mdxTextExpression' && (kind = 'mdx')));
  return kind;
}

const role = '{sub}`2`';

test.each([
  ['```{note}\na\n```', 'md'],
  [role, 'md'],
  ['(a)=', 'md'],
  ['[](a.md)', 'md'],
  ['<project:a.md>', 'md'],
  ['[a]\n\n[a]: inv:#b', 'md'],
  ['---\nmyst:\n  substitutions: {}\n---', 'md'],
  [`:::note\n${role}\n:::`, 'md'],
  ['$a$ and {{ b }}\n\n% c\n\nd\n: e', 'plain'],
  ['![](a.png)', 'plain'],
  ['````md\n```{note}\n```\n````', 'plain'],
  ['`` {sub}`2` ``', 'plain'],
  [':::note\na\n:::', 'plain'],
  [`import A from './a';\n\n${role}`, 'mdx'],
  [`export const a = 1;\n\n${role}`, 'mdx'],
  [`<A>b</A> ${role}`, 'mdx'],
  [`<a b={1}>c</a> ${role}`, 'mdx'],
  [`{props.a} ${role}`, 'mdx'],
  [`{/* a */} ${role}`, 'mdx'],
  [':::{note}\n<A />\n:::', 'mdx'],
  [`import duties are due ${role}`, 'md'],
  [`<TOKEN> ${role}`, 'md'],
  ['(<A />)=\n\\<A /> \\{props.a}', 'md'],
  ['```{code-block} jsx\n<A />\n```', 'md'],
  [`---\nmdx: {format: md}\n---\n<A /> ${role}`, 'md'],
  [`---\nmdx: {format: mdx}\n---\n${role}`, 'mdx'],
])('%j is %s', (text, expected) => {
  expect(kindOf(text)).toBe(expected);
});

test('the suffix and the settings decide too', () => {
  expect(kindOf(role, {file: 'a.mdx'})).toBe('mdx');
  expect(kindOf(`<A /> ${role}`, {strictMarkdown: true})).toBe('md');
  expect(kindOf(`a{' '}b <i style={{top: 0}}>c</i> ${role}`)).toBe('mdx');
  expect(kindOf(`<i style={{top: 0}}>c</i> ${role}`)).toBe('mdx');
  expect(kindOf('a', {settings: layerSettings({pages: 'all'})})).toBe('md');
});

test.each([
  [':::{admonition} Add {1+1}\nb\n:::', []],
  ['```{code-block} c\n:caption: The set {1, 2}\n\nb\n```', []],
  [':::{admonition} {frontMatter.title}\nb\n:::', ['frontMatter.title']],
  ['export const a = 1;\n\n:::{admonition} Is {a}\nb\n:::', ['a']],
  [`:::note[Add {1+1}]\n${role}\n:::`, ['1+1']],
])('on a detected page, the title in %j has the expressions %j', (text, expected) => {
  const site = {folder: '/', staticFolders: []};
  const {tree} = readPage('/docs/a.md', text, {...environment, site});
  const found = [];
  walk(tree.children, ({type, value}) => void (type === 'mdxTextExpression' && found.push(value)));
  expect(found).toEqual(expected);
});
