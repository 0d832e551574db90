/** A schema's keywords as rows, in the order that sphinx-jsonschema gives them. */
import {show} from '../../base/jinja/values.js';
import {asRecord, asTexts, isRecord} from '../../base/settings/data.js';
import {element, inlineCode, type Children} from '../../base/tree/build.js';
import {labelled, row, type Row} from './table.js';

export type Schema = Record<string, unknown>;

/** A string that `pass_unmodified` has chosen, which is read as markup. */
export class Marked {
  constructor(readonly text: string) {}
}

export interface Writer {
  /** Reads text in the markup of the page. */
  prose(text: string): Children;
  /** What a `$ref` shows. */
  reference(target: string): Children;
}

const ofAnyType = `multipleOf maximum exclusiveMaximum minimum exclusiveMinimum maxLength minLength
  pattern default format const`.split(/\s+/);

const textOf = (value: unknown): string => (value instanceof Marked ? value.text : show(value));

export const descriptionsOf = (schema: Schema): string[] =>
  [schema.description, schema.$$description].flatMap((one) =>
    one === undefined || one === null ? [] : [one].flat().map(textOf).join('\n'),
  );

function scalar(value: unknown, writer: Writer): Children {
  if (value instanceof Marked) return writer.prose(value.text);
  return value === null ? 'null' : show(value);
}

/** A default or an example, in which each item and each key has a row. */
function valueRows(value: unknown, writer: Writer): Row[] {
  if (typeof value !== 'object' || value === null || value instanceof Marked)
    return [row(scalar(value, writer))];
  const rows = Array.isArray(value)
    ? value.flatMap((item) => valueRows(item, writer))
    : Object.entries(value).flatMap(([key, item]) => labelled(key, valueRows(item, writer)));
  return rows.length > 0 ? rows : [row('')];
}

function keywordRows(schema: Schema, keys: string[], writer: Writer): Row[] {
  return keys.flatMap((key) => {
    const value = schema[key];
    if (value === undefined) return [];
    // As code, a pattern is safe from smart quotes.
    if (key === 'pattern' && typeof value === 'string') return row(key, inlineCode(value));
    const isData = key === 'default' || key === 'examples';
    return isData ? labelled(key, valueRows(value, writer)) : row(key, scalar(value, writer));
  });
}

function headRows(schema: Schema, writer: Writer): Row[] {
  const {title, type, enum: choices} = schema;
  const types = asTexts(type).map((one, at) => [at > 0 && ' / ', element('em', {}, one)]);
  return [
    ...(title === undefined ? [] : [row(element('em', {}, textOf(title)))]),
    ...descriptionsOf(schema).map((text) => row(writer.prose(text))),
    ...(types.length > 0 ? [row('type', types)] : []),
    ...(Array.isArray(choices) ? [row('enum', choices.map(textOf).join(', '))] : []),
    ...keywordRows(schema, ['examples', ...ofAnyType], writer),
  ];
}

/** Where a schema may stand, so may `true` or `false`, and for a dependency a list of names. */
function innerRows(label: Children, value: unknown, writer: Writer): Row[] {
  if (value === undefined) return [];
  if (isRecord(value)) return labelled(label, rowsOf(value, writer));
  return [row(label, Array.isArray(value) ? asTexts(value).join(', ') : scalar(value, writer))];
}

function namedRows(schema: Schema, key: string, writer: Writer): Row[] {
  if (schema[key] === undefined) return [];
  const required = key === 'dependencies' ? [] : asTexts(schema.required);
  const rows = Object.entries(asRecord(schema[key])).flatMap(([name, value]) => {
    const shown = required.includes(name) ? element('strong', {}, name) : name;
    return innerRows(element('span', {className: 'myst-schema-name'}, shown), value, writer);
  });
  return [row(key), ...rows];
}

const objectRows = (schema: Schema, writer: Writer): Row[] => [
  ...namedRows(schema, 'properties', writer),
  ...namedRows(schema, 'patternProperties', writer),
  ...innerRows('additionalProperties', schema.additionalProperties, writer),
  ...namedRows(schema, 'dependencies', writer),
  ...keywordRows(schema, ['maxProperties', 'minProperties'], writer),
];

function arrayRows(schema: Schema, writer: Writer): Row[] {
  const listed = (key: string): Row[] => {
    const items = schema[key];
    return Array.isArray(items)
      ? [row(key), ...items.flatMap((item) => innerRows('•', item, writer))]
      : innerRows(key, items, writer);
  };
  return [
    ...['prefixItems', 'items', 'additionalItems'].flatMap(listed),
    ...keywordRows(schema, ['maxItems', 'minItems', 'uniqueItems'], writer),
  ];
}

function combinedRows(schema: Schema, writer: Writer): Row[] {
  return ['allOf', 'anyOf', 'oneOf', 'not', 'if', 'then', 'else'].flatMap((key) => {
    const rows = [schema[key]].flat().flatMap((one) => (isRecord(one) ? rowsOf(one, writer) : []));
    return rows.length > 0 ? labelled(key, rows) : [];
  });
}

export const rowsOf = (schema: Schema, writer: Writer): Row[] => [
  ...headRows(schema, writer),
  ...objectRows(schema, writer),
  ...arrayRows(schema, writer),
  ...(typeof schema.$ref === 'string' ? [row(writer.reference(schema.$ref))] : []),
  ...combinedRows(schema, writer),
  ...namedRows(schema, 'definitions', writer),
  ...namedRows(schema, '$defs', writer),
];
