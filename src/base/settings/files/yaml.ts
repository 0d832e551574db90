import {yaml} from '../../files/libraries.js';
import type {Origin} from '../../tree/nodes.js';
import {messageOf} from '../../warnings/types.js';
import type {Reading} from './reading.js';

export type KeyPath = (string | number)[];

export interface YamlFile {
  data: unknown;
  /** The line of a key or list item. If it does not exist, the line of the nearest one around it. */
  originOf(path: KeyPath): Origin;
}

/** A file that is not valid YAML gives one warning, and as much as could be read. */
export function readYaml(file: string, reading: Reading): YamlFile {
  const {LineCounter, isMap, isNode, isScalar, isSeq, parseDocument, visit} = yaml();
  const lineCounter = new LineCounter();
  const at = (offset = 0): Origin => ({file, line: lineCounter.linePos(offset).line || 1});
  const options = {lineCounter, merge: true, uniqueKeys: false, prettyErrors: false};
  const document = parseDocument(reading.text(file) ?? '', {...options, logLevel: 'error'});
  const [error] = document.errors;
  if (error) reading.warn('settings', `invalid YAML: ${error.message}`, at(error.pos[0]));

  let data: unknown;
  try {
    visit(document, {
      // Version 3.10 and a page named 01 are text.
      Scalar(_, node) {
        if (typeof node.value === 'number' && String(node.value) !== node.source)
          node.value = node.source;
      },
    });
    // By way of JSON, which refuses an alias that contains itself.
    data = JSON.parse(JSON.stringify(document.toJS() ?? null));
  } catch (cause) {
    if (!error) reading.warn('settings', `invalid YAML: ${messageOf(cause).split('\n')[0]}`, at());
  }

  function originOf(path: KeyPath): Origin {
    let node: unknown = document.contents;
    let offset = 0;
    for (const key of path) {
      const pair = isMap(node)
        ? node.items.findLast((item) => isScalar(item.key) && item.key.value === key)
        : undefined;
      node = isSeq(node) ? node.items[Number(key)] : pair?.value;
      const start = pair?.key ?? node;
      if (isNode(start)) offset = start.range?.[0] ?? offset;
    }
    return at(offset);
  }

  return {data, originOf};
}
