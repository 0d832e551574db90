import {fence, query} from '../../support/query.js';

const kiln = {
  title: 'Kiln',
  description: 'Gets *hot*.',
  type: 'object',
  required: ['peak'],
  properties: {
    peak: {type: ['integer', 'null'], maximum: 1300, default: null},
    shelves: {type: 'array', items: {$ref: '#/$defs/shelf'}, examples: []},
  },
  additionalProperties: false,
  $defs: {shelf: {enum: ['*top*', 2]}},
};
const files = {'kiln.json': JSON.stringify(kiln)};
const show = (...lines) => query(`# Page\n\n## Part\n\n${fence(...lines)}`, {files});
const lifted = [':lift_definitions:', ':auto_reference: on'];

test('a schema is a table below its title', () => {
  const page = show('{jsonschema} kiln.json', ...lifted);
  expect(page.texts('td')).toEqual([
    ...['Gets hot.', 'type', 'object', 'properties'],
    ...['peak', 'type', 'integer / null', 'maximum', '1300', 'default', 'null'],
    ...['shelves', 'type', 'array', 'examples', '', 'items', 'shelf'],
    ...['additionalProperties', 'False', 'enum', '*top*, 2'],
  ]);
  expect(page.texts('td[rowspan="3"]')).toEqual(['peak', 'shelves']);
  expect(page.texts('td[colspan="3"]')).toEqual(['Gets hot.', 'properties']);
  expect(page.texts('strong')).toEqual(['peak']);
  expect([page.texts('h3'), page.texts('h4')]).toEqual([['Kiln'], ['shelf']]);
  expect(page.links).toEqual(['shelf -> #shelf']);
  expect(page.warnings).toEqual([]);
});

test('a pointer picks a part', () => {
  expect(show('{jsonschema} kiln.json#/$defs/shelf').texts('td')).toEqual(['enum', '*top*, 2']);
});

test('keys can be hidden, and the description lifted', () => {
  const hidden = [
    ':hide_key: /**/type,/properties/*/items,/$defs,/properties/peak',
    ':hide_key_if_empty: /**/examples',
  ];
  const page = show('{jsonschema} kiln.json', ...hidden, ':lift_description:');
  expect(page.texts('td')).toEqual(['properties', 'shelves', 'additionalProperties', 'False']);
  expect(page.texts('h3 + p')).toEqual(['Gets hot.']);
});

test('a YAML body has labels that other schemas refer to', () => {
  const page = query(
    fence('{jsonschema}', 'title: Pot', '$$target: pot.json', 'type: string') +
      fence('{jsonschema}', '{"oneOf": [{"$ref": "pot.json"}, {"const": 1}]}'),
  );
  expect(page.texts('td')).toEqual(['type', 'string', 'oneOf', 'Pot', 'const', '1']);
  expect(page.links).toEqual(['Pot -> #pot']);
});

test('a Python variable is read from its source', () => {
  const python = {
    files: {'shop.py': "SCHEMA = {'type': 'integer', 'minimum': 2}"},
    pythonPaths: ['.'],
  };
  expect(query(fence('{jsonschema} shop.SCHEMA'), python).texts('td')).toEqual([
    'type',
    'integer',
    'minimum',
    '2',
  ]);
});

test.each([
  [['{jsonschema} absent.json'], 'include'],
  [['{jsonschema} kiln.json#/nothing'], 'directive_parse'],
  [['{jsonschema} https://example.org/a.json'], 'not_supported'],
  [['{jsonschema}', '{"a": ['], 'directive_parse'],
  [['{jsonschema}', 'not: &a {not: *a}'], 'directive_parse'],
])('%j is reported', (lines, type) => {
  expect(show(...lines).warnings).toEqual([`index.md:5 ${type}`]);
});
