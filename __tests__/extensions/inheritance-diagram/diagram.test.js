import {fence, query} from '../../support/query.js';

const files = {
  'shop/__init__.py': `import abc
class Ware(abc.ABC): "Anything sold."
class _Fired(Ware): pass
class Pot(Ware): pass
class Jug(Pot, _Fired, dict): pass`,
  'shop/more.py': 'from shop import Pot\nclass Urn(Pot): pass',
  'api.md': ['abc.ABC', 'shop.Ware', 'shop._Fired', 'shop.Pot', 'shop.Jug', 'shop.more.Urn']
    .map((name) => fence(`{py:class} ${name}`))
    .join(''),
};
const diagram = (lines, more) => query(fence(...lines), {files, pythonPaths: ['.'], ...more});

test.each([
  [['{inheritance-diagram} shop.Jug'], 'abc.ABC shop.Jug shop.Pot shop.Ware'],
  [
    ['{inheritance-diagram} shop.Jug', ':private-bases:', ':top-classes: shop.Ware'],
    'shop.Jug shop.Pot shop.Ware shop._Fired',
  ],
  [['{inheritance-diagram} shop.more', ':top-classes: shop.Pot'], 'shop.Pot shop.more.Urn'],
  [
    ['{inheritance-diagram} shop.Pot', ':include-subclasses:', ':top-classes: shop.Pot'],
    'shop.Jug shop.Pot shop.more.Urn',
  ],
])('%j links to %s', (lines, names) => {
  const page = diagram(lines);
  expect(
    page.links
      .map((link) => link.split('#')[1])
      .sort()
      .join(' '),
  ).toBe(names);
  expect(page.warnings).toEqual([]);
});

test('names can be shortened and replaced', () => {
  const page = diagram(['{inheritance-diagram} shop.Pot', ':parts: 1'], {
    inheritanceAlias: {Pot: 'Vessel'},
  });
  expect(page.texts('a').sort()).toEqual(['ABC', 'Vessel', 'Ware: Anything sold.']);
});

test('a name that is not found is reported', () => {
  expect(diagram(['{inheritance-diagram} shop.Cup'])).toMatchObject({
    text: 'shop.Cup',
    warnings: ['index.md:1 autodoc'],
  });
});
