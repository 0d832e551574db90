// What importing a package would give, seen through the signatures that autodoc shows.
import {document, everything, py} from '../../support/autodoc.js';

const shown = (files) => {
  const {signatures, warnings} = everything(files);
  expect(warnings).toEqual([]);
  return signatures;
};

test.each([
  ['def f(a, /, b=1, *c, d, **e): ...', 'shop.f(a, /, b=1, *c, d, **e)'],
  ['def f(a,  # 1/2\n b, *, c="x"): ...', "shop.f(a, b, *, c='x')"],
  [
    'N = 4\ndef f(a=N * 2, b=(N,), c=1e-7, d={2, 1}): ...',
    'shop.f(a=8, b=(4,), c=1e-07, d={1, 2})',
  ],
  ['import time\ndef f(a=time.time()): ...', 'shop.f(a=time.time())'],
  ['async def f(a: "list[int]") -> None: ...', 'async shop.f(a: list[int]) → None'],
  [
    'import typing as t\nId = t.Union[int, str]\ndef f(a: t.Optional[Id]): ...',
    'shop.f(a: int | str | None)',
  ],
  ['def f[T](a: T) -> T: ...', 'shop.f(a: T) → T'],
  ['def f(a, b):\n    # type: (int, str) -> bool\n    pass', 'shop.f(a: int, b: str) → bool'],
  [
    'import sys\nif sys.version_info < (3, 8):\n    def f(old): ...\nelse:\n    def f(new): ...',
    'shop.f(new)',
  ],
  ['try:\n    from shop.gone import f\nexcept ImportError:\n    def f(slow): ...', 'shop.f(slow)'],
  ['import gone\ndef f(a): ...\nf = gone.cache(f)', 'shop.f(a)'],
  [
    'try:\n    import rich\nexcept ImportError:\n    rich = None\nif rich is None:\n    def f(plain): ...\nelse:\n    def f(fancy): ...',
    'shop.f(fancy)',
  ],
  ['type Ids = list[int]', 'type shop.Ids = list[int]'],
  ['#: Most.\nLIMIT: int = 2 ** 10', 'shop.LIMIT: int = 1024'],
])('%s', (source, signature) => {
  expect(shown(source)).toEqual([signature]);
});

test.each([
  [
    'a dataclass',
    py`
    from dataclasses import dataclass, field, KW_ONLY
    @dataclass
    class _Base:
        a: int
    @dataclass
    class C(_Base):
        b: list = field(default_factory=list)
        hidden: int = field(init=False, default=0)
        _: KW_ONLY
        c: str = "x"`,
    "class shop.C(a: int, b: list = <factory>, *, c: str = 'x')",
  ],
  [
    'attrs',
    'import attrs\n@attrs.define\nclass C:\n    _a: int\n    b: int = attrs.field(default=2)',
    'class shop.C(a: int, b: int = 2)',
  ],
  [
    'pydantic',
    'from pydantic import BaseModel, Field\nclass C(BaseModel):\n    a: int = Field(1, alias="A")',
    'class shop.C(*, A: int = 1)',
  ],
  [
    'a NamedTuple',
    'from typing import NamedTuple\nclass C(NamedTuple):\n    a: int = 0',
    'class shop.C(a: int = 0)',
  ],
  [
    'a namedtuple',
    'import collections\nC = collections.namedtuple("C", "a b", defaults=[1])',
    'class shop.C(a, b=1)',
  ],
  ['__new__', 'class C:\n    def __new__(cls, a): ...', 'class shop.C(a)'],
  [
    'a base of the standard library',
    'import logging\nclass C(logging.Handler): ...',
    'class shop.C(level=0)',
  ],
  ['an exception', 'class C(KeyError):\n    def __init__(self, key): ...', 'exception shop.C(key)'],
])('the constructor of %s', (_, source, signature) => {
  expect(shown(source)[0]).toBe(signature);
});

test('the kinds of member', () => {
  const source = py`
    import abc, enum, functools, typing
    class C(abc.ABC):
        size: int = 1
        def __init__(self):
            self.seen: list[str] = []  #: Visits.
            self.silent = 0
        @property
        def area(self) -> float: ...
        @area.setter
        def area(self, value): ...
        @functools.cached_property
        def volume(self): ...
        @classmethod
        def make(cls, a): ...
        @staticmethod
        def check(a): ...
        @abc.abstractmethod
        async def run(self): ...
        @typing.overload
        def get(self, key: int) -> int: ...
        @typing.overload
        def get(self, key: str, strict: bool = ...) -> str: ...
        def get(self, key, strict=False): ...
    class E(enum.Flag):
        A = enum.auto()
        B = enum.auto()
        C = enum.auto()
    class D(typing.TypedDict):
        key: str`;
  expect(shown(source)).toEqual([
    'class shop.C',
    'size: int = 1',
    'seen: list[str]',
    'property area: float',
    'property volume',
    'classmethod make(a)',
    'static check(a)',
    'abstractmethod async run()',
    'get(key: int) → int',
    'get(key: str, strict: bool = False) → str',
    'class shop.E(*values)',
    'A = 1',
    'B = 2',
    'C = 4',
    'class shop.D',
    'key: str',
  ]);
});

test.each([
  ['relative and aliased imports', 'from ._a import one as uno\n__all__ = ["uno"]', ['shop.uno()']],
  ['a star import', 'from ._a import *\nfrom . import _a\n__all__ = [*_a.__all__]', ['shop.one()']],
  [
    'a list that grows',
    'from ._a import one, two\n__all__ = ["two"]\n__all__.append("one")',
    ['shop.two()', 'shop.one()'],
  ],
  [
    'a comprehension',
    'from ._a import one, two\n__all__ = [n for n in dir() if n.startswith("t")]',
    ['shop.two()'],
  ],
  [
    'TYPE_CHECKING',
    'from typing import TYPE_CHECKING\nif TYPE_CHECKING:\n    from ._a import two\n__all__ = ["two"]',
    ['shop.two()'],
  ],
  [
    '__getattr__',
    '__all__ = ["old"]\ndef __getattr__(name):\n    if name == "old":\n        from ._a import two\n        return two\n    raise AttributeError',
    ['shop.old()'],
  ],
  [
    'a loop that sets __module__',
    'from ._a import two\nfor f in [two]:\n    f.__module__ = __name__',
    ['shop.two()'],
  ],
  ['a plain import, which is no export', 'from ._a import two', []],
])('exports through %s', (_, init, signatures) => {
  const files = {
    'shop/__init__.py': init,
    'shop/_a.py': '__all__ = ["one"]\ndef one(): ...\ndef two(): ...',
  };
  expect(shown(files)).toEqual(signatures);
});

test('a package exports one of its modules, and takes its docstring', () => {
  const files = {
    'shop/__init__.py':
      'from . import till\nfrom .till import *\nfrom .till import __doc__\n__all__ = ["till"] + till.__all__',
    'shop/till.py': '"Rings."\n__all__ = ["f"]\ndef f(): ...',
  };
  expect(everything(files)).toMatchObject({text: 'Rings. shop.f()', warnings: []});
});

test.each([
  ['a namespace package', {'shop/till.py': 'def ring(a): ...'}],
  ['a stub', {'shop/__init__.py': '', 'shop/till.pyi': 'def ring(a): ...'}],
  ['a stub beside a module', {'shop/till.py': 'exec(code)', 'shop/till.pyi': 'def ring(a): ...'}],
  ['a bound method', {'shop/till.py': 'class T:\n    def ring(self, a): ...\nring = T().ring'}],
])('a function in %s', (_, files) => {
  const {signatures, warnings} = document(files, 'autofunction:: shop.till.ring');
  expect([signatures, warnings]).toEqual([['shop.till.ring(a)'], []]);
});

test.each([
  ['an assignment', 'def f(): ...\nf.__doc__ = "Rings " + "up."'],
  ['another function', 'def _g():\n    "Rings up."\ndef f(): ...\nf.__doc__ = _g.__doc__'],
  [
    'functools.wraps',
    'import functools\ndef _g():\n    "Rings up."\n@functools.wraps(_g)\ndef f(*a): ...',
  ],
  [
    'a decorator that fills it in',
    'def _fill(g):\n    g.__doc__ = g.__doc__.format(way="up")\n    return g\n@_fill\ndef f():\n    "Rings {way}."',
  ],
])('a docstring from %s', (_, source) => {
  expect(document(source, 'autofunction:: shop.f').text).toBe('shop.f() Rings up.');
});

test('members and docstrings follow the method resolution order', () => {
  const source = py`
    class A:
        def a(self): "From A."
        def b(self): "From A."
    class B(A):
        def b(self): ...
    class C(A):
        def a(self): "From C."
    class D(B, C): ...`;
  expect(document(source, 'autoclass:: shop.D', [':inherited-members:']).text).toBe(
    'class shop.D a() From C. b() From A.',
  );
});

test.each([
  [
    'imports',
    {
      'shop/__init__.py': 'from .a import *\nfrom .a import x\ndef f(a=x): ...',
      'shop/a.py': 'from . import *\nfrom . import x',
    },
    ['shop.f(a=x)'],
  ],
  [
    'bases',
    {
      'shop/__init__.py': 'from .a import B\nclass A(B):\n    def __init__(self): ...',
      'shop/a.py': 'from . import A\nclass B(A): ...',
    },
    ['class shop.A'],
  ],
  ['members', 'class A: ...\nA.A = A', ['class shop.A', 'class A']],
  ['calls', 'def _g(): return _g()\ndef f(a=_g()): ...', ['shop.f(a=_g())']],
])('a cycle of %s ends', (_, files, signatures) => {
  expect(everything(files).signatures).toEqual(signatures);
});
