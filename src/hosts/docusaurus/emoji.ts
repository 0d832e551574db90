/** Keeps Docusaurus from finding emoji codes in text that was not written for it. */
import type {Root} from 'mdast';
import type {Content} from '../../base/tree/nodes.js';
import {rewrite} from '../../base/tree/walk.js';

/** The place after the first colon of a code that has a letter or digit before or after it. */
const inTouchingCode = /(?<=[\p{L}\p{N}]:)(?=[\w+-]+:)|(?<=:)(?=[\w+-]+:[\p{L}\p{N}])/u;

/** The place after the first colon of any code. */
const inAnyCode = /(?<=:)(?=[\w+-]+:)/;

const codeTags = ['code', 'kbd', 'pre', 'samp'];

/** Docusaurus looks at one text node at a time, so a code that is cut in two stays text. */
export function guardColons(root: Root): void {
  rewrite(root, (node, parent): Content[] | undefined => {
    if (node.type !== 'text' || node.data?.hName || !node.value.includes(':')) return undefined;
    // This is how a heading is given its id.
    if (parent.type === 'heading' && /^\{#.*\}$/.test(node.value)) return undefined;
    const isCode = 'name' in parent && codeTags.includes(String(parent.name));
    const parts = node.value.split(isCode ? inAnyCode : inTouchingCode);
    return parts.length > 1 ? parts.map((value) => ({type: 'text', value})) : undefined;
  });
}
