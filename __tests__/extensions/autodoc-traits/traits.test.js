import {document, py} from '../../support/autodoc.js';

const shop = py`
  from traitlets import Bool, Enum, HasTraits, Integer, List, Unicode

  class Coins(Integer): ...

  class Drawer(HasTraits):
      locked = Bool(help="Whether it is shut.").tag(config=True)

  class Till(Drawer):
      """Takes money."""
      def __init__(self): ...
      name = Unicode("front", config=True, help="""
          What it is *called*.
          """)
      change = Coins(5).tag(config=True)
      mode = Enum(["cash", "card"], "card", help="How to pay.").tag(config=True)
      staff = List(Unicode(), help="Who may open it.").tag(config=True)
      total = Integer(help="The sum.")
      def ring(self): "Rings up."`;

const configurable = [
  'change c.Till.change = Coins(5)',
  'locked c.Till.locked = Bool(False)',
  "mode c.Till.mode = Enum('card')",
  "name c.Till.name = Unicode('front')",
  'staff c.Till.staff = List()',
];

test('a class shows its own and its inherited configurable traits, with their help', () => {
  const page = document(shop, 'autoconfigurable:: shop.Till');
  expect(page.signatures.slice(1)).toEqual(configurable);
  expect(page.texts('dd dd p')).toContain('What it is called.');
  expect(page.ids).toContain('shop.Till.locked');
  expect(page.warnings).toEqual([]);
});

test('the options add other members, and take traits away', () => {
  const options = [':members:', ':exclude-members: change, locked, mode, name'];
  expect(document(shop, 'autoconfigurable:: shop.Till', options).signatures.slice(1)).toEqual([
    'ring()',
    'staff c.Till.staff = List()',
    'total Int(0)',
  ]);
});

test('one trait can be described alone', () => {
  const page = document(shop, 'autotrait:: shop.Till.total');
  expect(page.text).toBe('Till.total Int(0) The sum.');
});

test('autoclass shows traits only in a project that names the extension', () => {
  const shown = (sphinxExtensions) =>
    document(shop, 'autoclass:: shop.Drawer', [':members:'], {sphinxExtensions}).signatures.slice(
      1,
    );
  expect(shown(['autodoc_traits'])).toEqual(['locked c.Drawer.locked = Bool(False)']);
  expect(shown(['sphinx.ext.autodoc'])).toEqual([]);
});

test('a colon in the help does not end a type, and its sections are read', () => {
  const source = py`
    import traitlets
    class Till:
        host = traitlets.Unicode(help="""Such as: a name.

            Note:
                Not an address.""")`;
  expect(document(source, 'autotrait:: shop.Till.host').text).toBe(
    "Till.host Unicode('') Such as: a name. Note Not an address.",
  );
});
