/** Sphinx reads a field list at the very top of a page as its metadata, in Markdown too. */
import type {Root} from 'mdast';
import {isTag, plainText} from '../../base/tree/walk.js';
import type {Context} from '../../core/extension/index.js';

/** Takes an opening `:orphan:` field as the front matter of that name. */
export function takeOrphanField({children}: Root, {folder, frontMatter}: Context): void {
  const at = children.findIndex(({type}) => type !== 'mystTarget' && type !== 'mystComment');
  const list = children[at];
  if (!folder.hasSettingsFile || list?.type !== 'mystElement') return;
  if (list.props.className !== 'myst-fields') return;
  if (!list.children.some((node) => isTag(node, 'dt') && plainText([node]) === 'orphan')) return;
  frontMatter.orphan = true;
  children.splice(at, 1);
}
