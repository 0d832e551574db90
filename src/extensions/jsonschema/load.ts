/** A schema from the directive's body, a JSON or YAML file, or a Python variable. */
import {yaml} from '../../base/files/libraries.js';
import {sizeMessage} from '../../base/files/size.js';
import {limits} from '../../base/settings/limits.js';
import type {Source} from '../../base/tree/nodes.js';
import {messageOf} from '../../base/warnings/types.js';
import type {Context} from '../../core/extension/index.js';
import {isCollection, modelOf, stringOf, type Value} from '../python-packages/index.js';

function parse(value: string): unknown {
  try {
    return JSON.parse(value);
  } catch (cause) {
    if (value.length > limits.dataSize)
      throw new Error(`it is not JSON, and ${sizeMessage('YAML', limits.dataSize)}`, {cause});
    try {
      // Going through JSON gives each alias a copy of its own, and refuses one that holds itself.
      return JSON.parse(JSON.stringify(yaml().parse(value, {merge: true, logLevel: 'error'})));
    } catch (error) {
      const [why] = messageOf(error).split('\n');
      throw new Error(`the schema is not valid JSON or YAML: ${why}`, {cause: error});
    }
  }
}

function dataOf(value: Value): unknown {
  if (value.kind === 'str') return value.value;
  if (value.kind === 'constant')
    return typeof value.value === 'bigint' ? Number(value.value) : value.value;
  if (isCollection(value)) return value.items.map(dataOf);
  if (value.kind !== 'dict') throw new Error('only running Python would give the whole schema');
  return Object.fromEntries(value.entries.map(([key, item]) => [stringOf(key), dataOf(item)]));
}

/** Gives nothing, after a warning, for a file that cannot be read. */
export function loadSchema(
  name: string,
  {body, encoding}: {body: Source; encoding?: string},
  context: Context,
): unknown {
  if (body.value.trim()) {
    if (name) throw new Error('it takes a file or a body, but not both');
    return parse(body.value);
  }
  if (!name) throw new Error('it needs a file or a body');
  const mayBePython = /^[\w-]+(\.\w+)+$/.test(name) && !/\.(json|ya?ml)$/i.test(name);
  const variable = mayBePython ? modelOf(context).find(name)?.value : undefined;
  if (variable) return variable.kind === 'str' ? parse(variable.value) : dataOf(variable);
  const source = context.readFile(name, encoding);
  return source && parse(source.value);
}
