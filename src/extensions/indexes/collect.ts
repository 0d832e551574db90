import type {Root} from 'mdast';
import {walk} from '../../base/tree/walk.js';
import type {Indexed} from './nodes.js';

/** A page's index entries: those that are written, and one for each glossary term and described object. */
export function collectEntries(root: Root): Indexed | undefined {
  const {entries, modules}: Indexed = {entries: [], modules: []};
  walk(root.children, (node) => {
    if (node.type !== 'mystTarget') return;
    const {kind, name, indexEntries = [], indexName, module} = node;
    for (const entry of indexEntries) entries.push({...entry, place: {name}});
    const place = {kind, name};
    if (kind === 'std:term') entries.push({term: name, isMain: true, place});
    if (indexName)
      entries.push({term: indexName.name, subterm: indexName.owner, isObject: true, place});
    if (module) modules.push({...module, name});
  });
  return entries.length + modules.length > 0 ? {entries, modules} : undefined;
}
