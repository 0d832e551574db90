/** Targets that have several names, or share one, as C and C++ objects do. */
import type {MystTarget} from '../../base/tree/nodes.js';
import type {Target} from './types.js';

declare module '../../base/tree/nodes.js' {
  interface MystTarget {
    /** Further names by which it is found, unless another target has them. */
    aliases?: string[];
    /** Others may share its name, as C++ overloads do. The first of them is linked to. */
    weak?: boolean;
    /** An object's signature as text, which an `alias` directive repeats. */
    signature?: string;
  }
}

declare module './types.js' {
  interface Target {
    /** A further name of another target, which inventories leave out. */
    alias?: boolean;
    /** An object's signature, as text. */
    signature?: string;
  }
}

/** `made`, which stands for the node, and a copy of it for each of the node's aliases. */
export const withAliases = (
  made: Target,
  {aliases = [], weak, signature}: MystTarget,
): Target[] => [
  {...made, weak, signature},
  ...aliases.map((name) => ({...made, name, signature, weak: true, alias: true})),
];
