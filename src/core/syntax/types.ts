import type {Extension as TreeExtension} from 'mdast-util-from-markdown';
import type {Extension} from 'micromark-util-types';

/** A micromark extension, and the one that makes nodes of its tokens. */
export interface Syntax {
  tokens?: Extension;
  tree?: TreeExtension | TreeExtension[];
}
