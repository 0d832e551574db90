/** How a described object is named in tables of contents and in the indexes. */
import type {Settings} from '../../base/declarations.js';
import type {MystTarget} from '../../base/tree/nodes.js';

/** What the index of Python modules says of one. */
export interface ModuleFacts {
  synopsis?: string;
  platform?: string;
  deprecated?: boolean;
}

declare module '../../base/tree/nodes.js' {
  interface MystTarget {
    /** A described object's name in the general index, with the class or module that has it. */
    indexName?: {name: string; owner?: string};
    /** Present on the target of a Python module. */
    module?: ModuleFacts;
  }
}

/** The last part of the name, and what stands before it. */
function partsOf({kind, name}: MystTarget): {short: string; owner?: string} {
  if (/^std:(?!cmdoption)|:module$/.test(kind)) return {short: name};
  const separator = kind.startsWith('cpp:') ? '::' : kind.startsWith('rst:') ? ':' : '.';
  const at = kind === 'rst:directive' || kind === 'rst:role' ? -1 : name.lastIndexOf(separator);
  if (at < 1) return {short: name};
  return {short: name.slice(at + separator.length), owner: name.slice(0, at)};
}

/** The name with the marks that show what it is. */
function marked(name: string, kind: string, settings: Settings): string {
  if (kind.startsWith('rst:')) return kind === 'rst:directive' ? `.. ${name}::` : `:${name}:`;
  return /:(function|method)$/.test(kind) && settings.addFunctionParentheses ? `${name}()` : name;
}

export function indexNameOf(target: MystTarget, settings: Settings): MystTarget['indexName'] {
  const {short, owner} = partsOf(target);
  return {name: marked(short, target.kind, settings), owner};
}

/** As in Sphinx, command-line options and environment variables are not listed. */
export function contentsEntryOf(
  target: MystTarget,
  module: string | undefined,
  settings: Settings,
): MystTarget['entry'] {
  const {kind, name} = target;
  if (!settings.tocObjectEntries || /^std:(?!confval)/.test(kind)) return undefined;
  const parents = kind.startsWith('rst:') ? 'hide' : settings.tocObjectEntriesShowParents;
  const inModule = module && parents === 'domain' ? name.slice(module.length + 1) : name;
  const title = parents === 'hide' ? partsOf(target).short : inModule;
  return {title: marked(title, kind, settings), depth: 1};
}
