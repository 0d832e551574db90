import {document, py} from '../../support/autodoc.js';

const shop = py`
  from typing import TYPE_CHECKING, Optional, Union
  if TYPE_CHECKING:
      from decimal import Decimal

  def f(a: "Decimal", b: Optional[int] = 1, c: Union[int, str, None] = None) -> list[str]:
      """Adds.

      :param a: One.
      :param str b: Two.
      :returns: Lines.
      """`;

const shown = (source, settings, directive = 'autofunction:: shop.f') => {
  const {text, warnings} = document(source, directive, [], {
    sphinxAutodocTypehints: true,
    ...settings,
  });
  expect(warnings).toEqual([]);
  return text;
};

const start = 'shop.f(a, b=1, c=None) Adds. Parameters a (Decimal) – One.';

test.each([
  [{}, `${start} b (Optional[int]) – Two. Return type list[str] Returns Lines.`],
  [
    {docstringMarkup: 'myst'},
    `${start} b (Optional[int]) – Two. Return type list[str] Returns Lines.`,
  ],
  [
    {alwaysUseBarsUnion: true, typehintsDocumentRtype: false},
    `${start} b (int | None) – Two. Returns Lines.`,
  ],
  [
    {typehintsDefaults: 'comma', typehintsUseRtype: false},
    `${start} b (Optional[int], default: 1) – Two. Returns list[str] -- Lines.`,
  ],
  [
    {typehintsDefaults: 'braces-after', typehintsDocumentRtype: false},
    `${start} b (Optional[int]) – Two. (default: 1) Returns Lines.`,
  ],
  [
    {alwaysDocumentParamTypes: true, typehintsDocumentRtype: false},
    `${start} b (Optional[int]) – Two. c (Union[int, str, None]) Returns Lines.`,
  ],
])('%j', (settings, text) => {
  expect(shown(shop, settings)).toBe(text);
});

test.each([
  ['def f(a: int) -> None: ...', {typehintsUseSignature: true}, 'shop.f(a: int) Return type None'],
  [
    'def f(a: int) -> None: ...',
    {typehintsUseSignatureReturn: true, typehintsDocumentRtypeNone: false},
    'shop.f(a) → None',
  ],
  [
    'import io\ndef f() -> io.BytesIO: ...',
    {typehintsFullyQualified: true},
    'shop.f() Return type io.BytesIO',
  ],
  [
    'import typing as t\ndef f() -> t.Callable[[int], t.Literal["a"]]: ...',
    {},
    "shop.f() Return type Callable[[int], Literal['a']]",
  ],
  [
    'from typing_extensions import Annotated, Doc\ndef f(a: Annotated[int, Doc("Size.")]): ...',
    {},
    'shop.f(a) Parameters a (int) – Size.',
  ],
  [
    'from typing import overload\n@overload\ndef f(a: int) -> int: ...\n@overload\ndef f(a: str) -> str: ...\ndef f(a): "Adds."',
    {},
    'shop.f(a) Adds. Overloads a (int) → int a (str) → str',
  ],
])('%j with %j', (source, settings, text) => {
  expect(shown(source, settings)).toBe(text);
});

test('conf.py turns it on, and a class takes the types of its constructor', () => {
  const files = {
    'conf.py': 'extensions = ["sphinx_autodoc_typehints"]',
    'shop.py': 'class A:\n    """:param a: One."""\n    def __init__(self, a: int) -> None: ...',
  };
  expect(document(files, 'autoclass:: shop.A').text).toBe(
    'class shop.A(a) Parameters a (int) – One.',
  );
});
