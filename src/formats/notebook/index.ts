import type {Context} from '../../directives/types.js';
import type {Content, Source} from '../../tree/nodes.js';
import type {Warn} from '../../warnings/types.js';

export interface Notebook {
  frontMatter: Record<string, unknown>;
  markdown: string;
  read(context: Context, store: (bytes: Uint8Array, extension: string) => string): Content[];
}

export const openNotebook: (source: Source, warn: Warn) => Notebook = () => ({frontMatter: {}, markdown: '', read: () => []});
