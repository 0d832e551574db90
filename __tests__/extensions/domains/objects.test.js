import {fence, query} from '../../support/query.js';

const shop = fence('{py:currentmodule} shop');

describe('signatures', () => {
  test.each([
    ['{py:function} buy', [], 'shop.buy()', ['shop.buy']],
    [
      '{function} buy(a:int=1,*b, c = "x, y")->str',
      [':async:'],
      'async shop.buy(a: int = 1, *b, c="x, y") → str',
      ['shop.buy'],
    ],
    ['{py:function} buy(a[, b])', [':module: other'], 'other.buy(a[, b])', ['other.buy']],
    ['{py:class} Pool[T](Base)', [':final:'], 'final class shop.Pool[T](Base)', ['shop.Pool']],
    ['{py:exception} Empty', [':canonical: core.Empty'], 'exception shop.Empty', ['shop.Empty']],
    [
      '{py:method} Pool.take(n)',
      [':abstractmethod:'],
      'abstractmethod Pool.take(n)',
      ['shop.Pool.take'],
    ],
    ['{py:class} Pool()', [], 'class shop.Pool', ['shop.Pool']],
    [
      '{py:data} A',
      [':type: Optional[Union[int, list[str]]]'],
      'shop.A: int | list[str] | None',
      ['shop.A'],
    ],
    ['{py:staticmethod} Pool.make', [], 'static Pool.make()', ['shop.Pool.make']],
    ['{py:property} Pool.size', [':type: int'], 'property Pool.size: int', ['shop.Pool.size']],
    ['{py:data} LIMIT', [':type: ~a.Size', ':value: 4'], 'shop.LIMIT: Size = 4', ['shop.LIMIT']],
    ['{py:type} Ids', [':canonical: list[int]'], 'type shop.Ids = list[int]', ['shop.Ids']],
    ['{py:decorator} cached', [], '@shop.cached', ['shop.cached']],
    ['{py:function} buy', [':no-index:'], 'shop.buy()', []],
    ['{envvar} SHOP_HOME', [], 'SHOP_HOME', ['envvar-SHOP_HOME']],
    ['{confval} max size', [], 'max size', ['confval-max-size']],
    [
      '{option} -o FILE, --output=FILE',
      [],
      '-o FILE, --output=FILE',
      ['cmdoption-o', 'cmdoption-output'],
    ],
    ['{option} --color[=WHEN]', [], '--color[=WHEN]', ['cmdoption-color']],
    ['{cmdoption} path', [], 'path', ['cmdoption-arg-path']],
    ['{describe} a + b', [], 'a + b', []],
    ['{js:function} cart.add(item[, n])', [], 'cart.add(item[, n])', ['cart.add']],
    ['{js:class} Cart', [], 'class Cart()', ['Cart']],
    ['{c:function} int *take(int n)', [], 'int *take(int n)', ['c.take']],
    ['{cpp:class} template<class T> Pool', [], 'template<class T> class Pool', ['cpp.Pool']],
    ['{rst:directive} .. recipe:: name', [], '.. recipe:: name', ['directive-recipe']],
    ['{rst:role} dish', [], ':dish:', ['role-dish']],
  ])('%s %j', (opening, options, shown, ids) => {
    const page = query(shop + fence(opening, ...options, '', 'Text.'), {smartquotes: true});
    expect(page.texts('dt, dd')).toEqual([shown, 'Text.']);
    expect(page.ids.toSorted()).toEqual(ids);
    expect(page.warnings).toEqual([]);
  });

  test('addModuleNames can be off', () => {
    expect(query(shop + fence('{py:data} LIMIT'), {addModuleNames: false}).text).toBe('LIMIT');
  });

  test('overloads share one target', () => {
    const page = query('.. function:: f(a)\n              f(a, \\\n              b)\n', {
      file: 'index.rst',
    });
    expect(page.texts('dt')).toEqual(['f(a)', 'f(a, b)']);
    expect(page.ids).toEqual(['f']);
    expect(page.warnings).toEqual([]);
  });

  test('C++ overloads may each have a directive', () => {
    const page = query(fence('{cpp:function} void f(int)') + fence('{cpp:function} void f(char)'));
    expect(page).toMatchObject({ids: ['cpp.f', 'cpp.f-1'], warnings: []});
  });

  test('one that cannot be read is shown as written', () => {
    const page = query(fence('{py:function} two words', 'Text.'));
    expect(page.texts('dt, dd')).toEqual(['two words', 'Text.']);
    expect(page.warnings).toEqual(['index.md:1 directive_parse']);
  });

  test('an object described twice warns on its line', () => {
    expect(query(fence('{envvar} A') + fence('{envvar} A')).warnings).toEqual([
      'index.md:3 duplicate_def',
    ]);
  });

  test('known types are links, and others are silent', () => {
    const source =
      shop +
      fence('{py:class} Pool') +
      fence('{py:function} f(a: list[Pool], b: Literal["Pool"]) -> ~shop.Pool');
    const page = query(source, {nitpicky: true});
    expect(page.links).toEqual(['Pool -> #shop.Pool', 'Pool -> #shop.Pool']);
    expect(page.warnings).toEqual([]);
  });
});

describe('scopes', () => {
  test('Python members belong to their class, until it ends', () => {
    const inner = fence('{py:class} Slot', fence('{py:attribute} free'));
    const pool = fence(
      '{py:class} Pool',
      inner,
      fence('{py:method} Pool.take', '{attr}`Slot.free` {meth}`take`'),
    );
    const page = query(
      fence('{py:module} shop') +
        pool +
        fence('{py:function} buy') +
        fence('{py:currentmodule} None') +
        fence('{py:data} X'),
    );
    expect(page.ids.toSorted()).toEqual([
      'X',
      'module-shop',
      'shop.Pool',
      'shop.Pool.Slot',
      'shop.Pool.Slot.free',
      'shop.Pool.take',
      'shop.buy',
    ]);
    expect(page.texts('dt')).toEqual([
      'class shop.Pool',
      'class Slot',
      'free',
      'take()',
      'shop.buy()',
      'X',
    ]);
    expect(page.links).toEqual(['Slot.free -> #shop.Pool.Slot.free', 'take() -> #shop.Pool.take']);
  });

  test.each([
    [
      fence('{program} git  add') + fence('{option} -n'),
      '{option}`-n`',
      '-n -> #cmdoption-git-add-n',
    ],
    [
      fence('{program} git') + fence('{option} -n') + fence('{program} None'),
      '{option}`git -n`',
      'git -n -> #cmdoption-git-n',
    ],
    [
      fence('{js:module} m') + fence('{js:class} A', fence('{js:method} go')),
      '{js:meth}`A.go`',
      'A.go() -> #m.A.go',
    ],
    [fence('{default-domain} js') + fence('{function} go'), '{js:func}`go`', 'go() -> #go'],
    [fence('{c:struct} S', fence('{c:var} int n')), '{c:member}`S.n`', 'S.n -> #c.S.n'],
    [
      fence('{cpp:namespace} a') +
        fence('{cpp:namespace-push} b::c') +
        fence('{cpp:namespace-pop}') +
        fence('{cpp:struct} S'),
      '{cpp:class}`a::S`',
      'a::S -> #cpp.a-S',
    ],
    [
      fence('{rst:directive} d', fence('{rst:directive:option} o: text')),
      '{rst:dir}`d:o`',
      'd:o -> #directive-option-d-o',
    ],
    [fence('{py:data} X', ':no-typesetting:'), '{py:data}`X`', 'X -> #X'],
  ])('%s%s', (source, reference, link) => {
    const page = query(source + reference);
    expect(page.links).toEqual([link]);
    expect(page.warnings).toEqual([]);
  });
});

describe('fields', () => {
  const described = (...fields) =>
    query(fence('{py:class} Pool') + fence('{py:function} f', 'Text.', '', ...fields));

  test('are gathered under their headings', () => {
    const page = described(
      ':param a: First.',
      ':returns: Nothing.',
      ':param dict[str, int] b: *Second*.',
      ':type a: list of Pool',
      ':rtype: Pool',
      ':raises Pool: Always.',
      ':meta private:',
      ':since then: 2.0',
    );
    expect(page.texts('.myst-fields > dt')).toEqual([
      'Parameters',
      'Returns',
      'Return type',
      'Raises',
      'Since then',
    ]);
    expect(page.texts('li')).toEqual(['a (list of Pool) – First.', 'b (dict[str, int]) – Second.']);
    expect(page.texts('.myst-fields > dd').slice(1)).toEqual([
      'Nothing.',
      'Pool',
      'Pool – Always.',
      '2.0',
    ]);
    expect(page.links).toEqual(Array(3).fill('Pool -> #Pool'));
  });

  test.each([
    [[':param a:'], ['Parameters', 'a']],
    [
      [':param \\*args: Rest.', ':type \\*args: `int`'],
      ['Parameters', '*args (int) – Rest.'],
    ],
    [
      [':ivar a: One.', '', '  Two.'],
      ['Variables', 'a – One. Two.'],
    ],
    [[':type a: int'], ['Type a', 'int']],
    [[':param: Unnamed.'], ['Param', 'Unnamed.']],
  ])('%j', (fields, texts) => {
    expect(described(...fields).texts('.myst-fields > *')).toEqual(texts);
  });

  test('confval shows its type and default', () => {
    const page = query(fence('{confval} size', ':type: `int`', ':default: 4', 'Text.'));
    expect(page.texts('.myst-fields > *')).toEqual(['Type', 'int', 'Default', '4']);
  });
});

test('productionlist lines up its rules and links their tokens', () => {
  const page = query(
    fence('{productionlist} calc', 'sum: `number` "+"', '   : `other`', 'number: "1"') +
      '{token}`calc:sum`',
  );
  expect(page.exactTexts('pre')).toEqual([
    'sum    ::= number "+"\n           other\nnumber ::= "1"',
  ]);
  expect(page.links).toEqual([
    'number -> #grammar-token-calc-number',
    'calc:sum -> #grammar-token-calc-sum',
  ]);
});
