import type {Node} from 'unist';
import type {Origin, Props} from '../../base/tree/nodes.js';

/** Stands for a copy of a labelled part of the project. */
export interface MystEmbed extends Node {
  type: 'mystEmbed';
  label: string;
  /** The path of the page that has the label, when the writer gave one. */
  page?: string;
  removeInput?: boolean;
  removeOutput?: boolean;
  /** It is the content of a figure, so a figure that it copies loses its own caption. */
  inFigure?: boolean;
  /** The props that the writer gave the image that stands for it, such as its width. */
  image?: Props;
  origin: Origin;
}

declare module 'mdast' {
  interface BlockContentMap {
    mystEmbed: MystEmbed;
  }
  interface RootContentMap {
    mystEmbed: MystEmbed;
  }
}
