/** MyST's constructs keep their text raw, so one token that carries the finished node serves all. */
import type {Extension as TreeExtension} from 'mdast-util-from-markdown';
import type {Code, Effects} from 'micromark-util-types';
import type {Content} from '../../base/tree/nodes.js';

declare module 'micromark-util-types' {
  interface TokenTypeMap {
    mystNode: 'mystNode';
    mystChunk: 'mystChunk';
  }
  interface Token {
    node?: Content;
  }
}

export const nodesFromTokens: TreeExtension = {
  enter: {
    mystNode(token) {
      this.enter(token.node!, token);
    },
  },
  exit: {
    mystNode(token) {
      this.exit(token);
    },
  },
};

export const codeOf = (character: string): number => character.charCodeAt(0);

export function consumeLineEnding(effects: Effects, code: Code): void {
  effects.enter('lineEnding');
  effects.consume(code);
  effects.exit('lineEnding');
}
