import {encodingOf} from '../../base/files/decode.js';
import {lazy} from '../../base/files/libraries.js';
import {limits} from '../../base/settings/limits.js';
import {fromData, toData} from './data.js';
import {readSphinx, signature, tooLarge, writeSphinx} from './sphinx.js';
import type {Inventory, InventoryFormat} from './types.js';

interface Schema {
  extend(types: {implicit: unknown[]}): Schema;
}

interface JsYaml {
  FAILSAFE_SCHEMA: Schema;
  types: Record<'null' | 'merge', unknown>;
  load(text: string, options: object): unknown;
  dump(data: unknown, options: object): string;
}

/** The package `yaml` keeps every token, and would need gigabytes for a large inventory. */
const jsYaml = lazy<JsYaml>('js-yaml');

function parseData(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    if (!/\b(items|objects)["']?:/.test(text)) return undefined;
  }
  try {
    const {FAILSAFE_SCHEMA, types, load} = jsYaml();
    // Strings only, or version 3.10 would be 3.1.
    const schema = FAILSAFE_SCHEMA.extend({implicit: [types.null, types.merge]});
    return load(text, {schema, json: true});
  } catch (cause) {
    throw new Error('it is not valid JSON or YAML', {cause});
  }
}

/** Reads an inventory in any format. The message of an error calls the file "it", to follow its name. */
export function parseInventory(input: Uint8Array): Inventory {
  const bytes = Buffer.from(input);
  if (bytes.length > limits.inventorySize) throw tooLarge();
  if (bytes.toString('latin1', 0, signature.length) === signature) return readSphinx(bytes);
  const text = new TextDecoder(encodingOf(bytes)).decode(bytes).trimStart();
  // Version 1 is plain text, which an editor may have saved in its own way.
  if (text.startsWith(`${signature}1`)) return readSphinx(Buffer.from(text));
  if (text === '') throw new Error('it is empty');
  if (text.startsWith('<')) throw new Error('it is a web page, not an inventory');
  const inventory = fromData(parseData(text));
  if (!inventory) throw new Error('it is not an inventory in any known format');
  return inventory;
}

/** Writes an inventory. The format `inv` is version 2 of Sphinx's `objects.inv`. */
export function writeInventory(inventory: Inventory, format: InventoryFormat = 'inv'): Buffer {
  switch (format) {
    case 'inv':
      return writeSphinx(inventory);
    case 'json':
      return Buffer.from(`${JSON.stringify(toData(inventory), null, 2)}\n`);
    case 'yaml':
      return Buffer.from(jsYaml().dump(toData(inventory), {lineWidth: -1, noRefs: true}));
    default:
      throw new TypeError(`The format must be "inv", "json" or "yaml", not "${String(format)}".`);
  }
}
