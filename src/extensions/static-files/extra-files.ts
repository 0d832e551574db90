/** Links to the files of `html_extra_path`, which Sphinx copies to the top of the site. */
import path from 'node:path';
import type {Root} from 'mdast';
import {isInside, pathFrom} from '../../base/files/paths.js';
import {walk} from '../../base/tree/walk.js';
import type {Context} from '../../core/extension/index.js';
import {findAmong} from './files.js';

/** Has a link that matches no page or label offer the extra file that it names. */
export function linkExtraFiles(tree: Root, context: Context): void {
  const {htmlExtraPath} = context.settings;
  if (htmlExtraPath.length === 0) return;
  const {root} = context.folder;
  walk(tree.children, (node) => {
    if (node.type !== 'mystReference' || node.role !== 'link' || node.otherwise) return;
    const wanted = path.resolve(path.dirname(context.file), node.target);
    if (node.target.includes('#') || !isInside(root, wanted)) return;
    const file = findAmong(htmlExtraPath, pathFrom(root, wanted), context);
    if (!file) return;
    const name = pathFrom(path.dirname(context.file), file);
    node.otherwise = [context.download(name, node.explicit ? node.children : node.target)];
  });
}
