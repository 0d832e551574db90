import type {MystElement} from '../../tree/nodes.js';

export const glossaryTerms = (list: MystElement): MystElement => list;
