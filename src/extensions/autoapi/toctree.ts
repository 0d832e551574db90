import path from 'node:path';
import type {Root} from 'mdast';
import {pathFrom, stemOf} from '../../base/files/paths.js';
import type {MystToctree} from '../../base/tree/nodes.js';
import {walk} from '../../base/tree/walk.js';
import type {Context} from '../../core/extension/index.js';

/** Adds the index to the last toctree of the root page, unless one of its toctrees leads there already. */
export function addToToctree(root: Root, {settings, file, folder}: Context): void {
  const {autoapiRoot, autoapiGenerateApiDocs, autoapiAddToctreeEntry} = settings;
  if (
    !autoapiGenerateApiDocs ||
    !autoapiAddToctreeEntry ||
    stemOf(pathFrom(folder.root, file)) !== 'index'
  )
    return;
  const toctrees: MystToctree[] = [];
  walk(root.children, (node) => void (node.type === 'mystToctree' && toctrees.push(node)));
  const name = path.posix.join(autoapiRoot, '.');
  if (toctrees.some(({entries}) => entries?.some(({target}) => target.includes(name)))) return;
  const last = toctrees.at(-1);
  last?.entries?.push({target: `/${name}/index`, line: last.origin.line});
}
