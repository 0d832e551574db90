import {fence, query} from '../../support/query.js';

const inC = [
  fence('{c:enum} tide', fence('{c:enumerator} EBB = 1')),
  fence('{c:struct} boat', fence('{c:union} @cargo', fence('{c:member} int fish'))),
  fence('{c:function} int sail(int knots)'),
].join('');

const inCpp = [
  fence('{cpp:namespace} sea::port'),
  fence(
    '{cpp:class} template<class T> Dock',
    fence('{cpp:function} Dock()'),
    fence('{cpp:function} void moor(int n = 0)'),
    fence('{cpp:function} void moor(const char *name) const'),
    fence('{cpp:function} int operator()(int)'),
    fence('{cpp:function} bool operator ==(int)'),
  ),
  fence('{cpp:class} template<> Dock<bool>'),
  fence('{cpp:enum} Flag', fence('{cpp:enumerator} red')),
  fence('{cpp:enum-class} Light', fence('{cpp:enumerator} green')),
].join('');

test.each([
  ['{c:enumerator}`EBB`', 'EBB -> #c.tide.EBB'],
  ['{c:macro}`tide.EBB`', 'tide.EBB -> #c.tide.EBB'],
  ['{c:member}`~boat.fish`', 'fish -> #c.boat.@cargo.fish'],
  ['{c:var}`boat.@cargo.fish`', 'boat.[anonymous].fish -> #c.boat.@cargo.fish'],
  ['{c:var}`sail.knots`', 'sail.knots -> #c.sail'],
  ['{c:func}`sail()`', 'sail() -> #c.sail'],
  ['{c:func}`!sail`'],
  ['{c:expr}`sail(EBB + other)`', 'sail -> #c.sail', 'EBB -> #c.tide.EBB'],
  ['{c:texpr}`const struct boat*`', 'boat -> #c.boat'],
  [fence('{c:function} void row(boat *sail)'), 'boat -> #c.boat'],
  [fence('{c:function} void row(int oars)', '{c:var}`oars`'), 'oars -> #c.row'],
  [fence('{c:alias} sail'), 'int sail(int knots) -> #c.sail'],
])('in C, %j', (source, ...links) => {
  const page = query(inC + source, {nitpicky: true});
  expect(page.links).toEqual(links);
  expect(page.warnings).toEqual([]);
});

test.each([
  ['{cpp:class}`Dock\\<int>`', 'Dock<int> -> Dock'],
  ['{cpp:class}`Dock\\<bool>`', 'Dock<bool> -> Dock-bool'],
  ['{cpp:class}`~port::Dock`', 'Dock -> Dock'],
  ['{cpp:class}`::sea::port::Dock`', '::sea::port::Dock -> Dock'],
  ['{cpp:class}`::Dock`'],
  ['{cpp:func}`Dock\\<int>::moor`', 'Dock<int>::moor() -> Dock-moor'],
  ['{cpp:func}`it <void Dock::moor(const char*) const>`', 'it -> Dock-moor-1'],
  ['{cpp:func}`void Dock::moor(int)`', 'void Dock::moor(int) -> Dock-moor'],
  ['{cpp:func}`Dock::operator()`', 'Dock::operator()() -> Dock-operator'],
  ['{cpp:func}`Dock::operator==`', 'Dock::operator==() -> Dock-operator-1'],
  ['{cpp:any}`Dock::moor` {cpp:any}`Dock`', 'Dock::moor() -> Dock-moor', 'Dock -> Dock'],
  ['{cpp:enumerator}`red` {cpp:enumerator}`green`', 'red -> Flag-red'],
  ['{cpp:expr}`Dock<Flag>::moor(a.red)`', 'Dock -> Dock', 'Flag -> Flag', 'moor -> Dock-moor'],
  [fence('{cpp:function} Dock::Dock(Dock &&other)'), 'Dock -> Dock', 'Dock -> Dock'],
  [fence('{cpp:function} template<class U> auto get(U red) -> Flag'), 'U -> get', 'Flag -> Flag'],
])('in C++, %j', (source, ...links) => {
  const page = query(inCpp + source);
  expect(page.links.map((link) => link.replace('#cpp.sea-port-', ''))).toEqual(links);
  expect(page.warnings).toEqual([]);
});

test.each([
  ['{c:type} ring', 'type ring'],
  ['{c:type} void (*done)(int)', 'typedef void (*done)(int)'],
  ['{cpp:type} template<class T> List = vector<T>', 'template<class T> using List = vector<T>'],
  ['{c:struct} @inner', 'struct [anonymous]'],
])('%s is shown as %s', (opening, shown) => {
  expect(query(fence(opening)).texts('dt')).toEqual([shown]);
});

test('overloads may be on different pages', () => {
  const page = query(fence('{cpp:function} void f(int)') + '{cpp:func}`void f(char)`', {
    files: {'other.md': fence('{cpp:function} void f(char c)')},
  });
  expect(page).toMatchObject({links: ['void f(char) -> /other#cpp.f'], warnings: []});
});
