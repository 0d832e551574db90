/** What depends on all the titles of a page, included ones too. */
import type {Heading, Root} from 'mdast';
import type {Content} from '../../base/tree/nodes.js';
import type {Context} from '../../core/extension/index.js';
import {asDepth, levelOf} from './titles.js';

/** Gives each title its final depth. In a MyST page, titles stand below the heading before them. */
export function settleDepths(headings: Heading[], {markup, warn}: Context): void {
  let adornments: string[] = [];
  let base = 0;
  let level = 0;
  const groups = new Map<number, string[]>();
  for (const heading of headings) {
    const {adornment, titleGroup, ...data} = heading.data ?? {};
    if (adornment && titleGroup) {
      if (!groups.has(titleGroup)) groups.set(titleGroup, []);
      const depth = asDepth(base + level + levelOf(adornment, groups.get(titleGroup)!));
      Object.assign(heading, {depth, data});
    } else if (adornment) {
      const written = levelOf(adornment, adornments);
      if (written > level + 1) {
        const message = `the style of this title skips from level ${level} to level ${written}`;
        warn('rst', message, data.origin);
      }
      level = Math.min(level + 1, written);
      Object.assign(heading, {depth: asDepth(base + level), data});
    } else if (markup === 'myst' && !data.levelsBelow) {
      [adornments, base, level] = [[], heading.depth, 0];
    }
  }
}

const isUnseen = ({type}: Content): boolean => type === 'mystTarget' || type === 'mystComment';

/** A field list that comes before all else in a page is its front matter. */
export function dropFrontMatter({children}: Root): void {
  const at = children.findIndex((node) => !isUnseen(node));
  const node = children[at];
  if (node?.type === 'mystElement' && node.props.className === 'myst-fields')
    children.splice(at, 1);
}
