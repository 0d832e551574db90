/** Takes the highlighting from code that is too long for it, since each line would become an element. */
import {limits} from '../../base/settings/limits.js';
import type {Content} from '../../base/tree/nodes.js';
import {hasMore} from '../../base/tree/text.js';
import {asWritten} from '../syntax/oversized.js';
import type {Reader} from './reader.js';

const isTooLong = (text: string): boolean =>
  text.length > limits.blockLines && hasMore(text, '\n', limits.blockLines - 1);

export function limitCode(nodes: Content[], reader: Reader, placed?: Content): void {
  nodes.forEach((node, index) => {
    const nearest = node.position || !placed ? node : placed;
    if ('children' in node) {
      limitCode(node.children, reader, nearest);
    } else if (node.type === 'code' && isTooLong(node.value)) {
      const message = `more than ${limits.blockLines} lines in one block; it is shown as it is written`;
      reader.warn('limit', message, reader.originOf(nearest));
      nodes[index] = asWritten(node.value);
    }
  });
}
