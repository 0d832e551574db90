/** The nodes that wait for the whole project, since any page may have the bibliography. */
import type {Node} from 'unist';
import type {Json, Origin} from '../../base/tree/nodes.js';

export interface MystCitation extends Node {
  type: 'mystCitation';
  /** What follows `cite:` in the role's name: `p`, `t`, `ps`, `year`, and so on. */
  form: string;
  /** `yearOnly` leaves the authors out, as `[-@key]` asks. */
  keys: {key: string; prefix?: string; suffix?: string; yearOnly?: boolean}[];
  /** The source of an `@key`, which may also name a label. */
  written?: string;
  origin: Origin;
}

export interface MystBibliography extends Node {
  type: 'mystBibliography';
  options: Record<string, Json | undefined>;
  origin: Origin;
}

declare module 'mdast' {
  interface PhrasingContentMap {
    mystCitation: MystCitation;
  }
  interface BlockContentMap {
    mystBibliography: MystBibliography;
  }
  interface RootContentMap {
    mystBibliography: MystBibliography;
    mystCitation: MystCitation;
  }
}
