import {directive as d, outline} from '../../support/outline.js';

/** Leaves out what every tab has. */
function tabs(source, options) {
  const {page, warnings} = outline(source, options);
  return {
    page: page
      .replace(/text=[^;)]*(; )?/g, '')
      .replace(/(; )?\)/g, ')')
      .replaceAll('()', '')
      .replaceAll('Tabs/', ''),
    warnings,
  };
}

const join = (...blocks) => blocks.join('\n\n');

test.each([
  [
    'tab-set',
    d(
      '{tab-set}',
      d('{tab-item} A', ':sync: k', 'a'),
      '% comment',
      d('{tab-item} B', ':selected:', 'b'),
    ),
    'Tabs(group=tab; queryString=true){Item(sync=k){label:[A] a} Item(selected=true){label:[B] b}}',
  ],
  [
    'a group, and classes',
    d(
      '{tab-set}',
      ':sync-group: os',
      ':class: s',
      d('{tab-item} A', ':class-label: l', ':class-content: c', 'a'),
    ),
    'Tabs(group=os; queryString=true; className=s){Item(className=c; labelClassName=l){label:[A] a}}',
  ],
  [
    'tab-set-code',
    d('{tab-set-code}', '```py\na\n```', '```{code-block} c\nb\n```'),
    'Tabs(group=code; queryString=true){Item(sync=py){label:[PY] a} Item(sync=c){label:[C] b}}',
  ],
  [
    'tab-set-code without sync',
    d('{tab-set-code}', ':no-sync:', '```py\na\n```'),
    'Tabs(group=code; queryString=true){Item{label:[PY] a}}',
  ],
  [
    'sphinx-tabs',
    d(
      '{tabs}',
      d('{tab} A', 'a'),
      d('{group-tab}', 'B', '', 'b'),
      d('{code-tab} py', 'c'),
      d('{code-tab} c The D', 'd'),
    ),
    'Tabs(group=tab-label){Item{label:[A] a} Item(sync=B){label:[B] b} Item(sync=Python){label:[Python] c} Item(sync=The D){label:[The D] d}}',
  ],
  [
    'tabs side by side, until other content',
    join(d('{tab} A', 'a'), d('{tab} B', 'b'), 'text', d('{tab} C', 'c')),
    'Tabs(group=tab-label){Item(sync=A){label:[A] a} Item(sync=B){label:[B] b}} text Tabs(group=tab-label){Item(sync=C){label:[C] c}}',
  ],
  [
    'new-set',
    join(d('{tab} A', 'a'), d('{tab} B', ':new-set:', 'b'), d('{tab} C', 'c')),
    'Tabs(group=tab-label){Item(sync=A){label:[A] a}} Tabs(group=tab-label){Item(sync=B){label:[B] b} Item(sync=C){label:[C] c}}',
  ],
  [
    'a tab after a closed set',
    join(d('{tabs}', d('{tab} A', 'a')), d('{tab} B', 'b')),
    'Tabs(group=tab-label){Item{label:[A] a}} Tabs(group=tab-label){Item(sync=B){label:[B] b}}',
  ],
  [
    'tabs inside a tab',
    d('{tab} A', d('{tab} B', 'b'), d('{tab} C', 'c')),
    'Tabs(group=tab-label){Item(sync=A){label:[A] Tabs(group=tab-label){Item(sync=B){label:[B] b} Item(sync=C){label:[C] c}}}}',
  ],
  [
    'items with no set',
    join(d('{tab-item} A', 'a'), d('{tab-item} B', 'b')),
    'Tabs(group=tab){Item{label:[A] a} Item{label:[B] b}}',
  ],
])('%s', (_, source, page) => {
  expect(tabs(source)).toEqual({page, warnings: []});
});

test('tabs join in reStructuredText', () => {
  expect(tabs('.. tab:: A\n\n   a\n\n.. tab:: B\n\n   b\n', {file: 'index.rst'}).page).toBe(
    'Tabs(group=tab-label){Item(sync=A){label:[A] a} Item(sync=B){label:[B] b}}',
  );
});

test.each([
  [
    'the name of a tab',
    d('{tab-set}', d('{tab-item} A', 'a'), d('{tab-item} B', ':name: it', 'b')),
  ],
  [
    'a label before an item',
    d('{tab-set}', d('{tab-item} A', 'a'), '(it)=', d('{tab-item} B', 'b')),
  ],
  ['a label between tabs', join(d('{tab} A', 'a'), '(it)=', d('{tab} B', 'b'))],
])('%s leads into the tab, and has its label as text', (_, source) => {
  const {page, warnings} = tabs(join('{ref}`it`', source));
  expect(page).toMatch(/^\S*#it\{B\} Tabs\(.*?\)\{Item\S*\{label:\[A\] a\} Item\S*\{.*it.* b\}\}$/);
  expect(warnings).toEqual([]);
});

test.each([
  [
    d('{tab-set}', 'stray', d('{tab-item} A', 'a')),
    'Tabs(group=tab; queryString=true){Item{label:[A] a}} stray',
  ],
  [d('{tabs}', 'stray'), 'stray'],
  [d('{tab-set-code}', 'stray'), 'stray'],
  [d('{tab-set}'), ''],
])('warns of a set with other content, and keeps it: %j', (source, page) => {
  expect(tabs(source)).toEqual({page, warnings: ['index.md:1 directive_body']});
});
