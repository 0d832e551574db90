/** The sections of a page as a tree, with its toctrees where they stand. */
import {inlineCode} from '../../base/tree/build.js';
import type {NavGroup, Navigation} from './navigation.js';
import type {Outline, Page, Section, Target} from './types.js';

export interface Branch {
  /**
   * The section's index in the outline. It is -1 for a target's entry, and for the top of a page that
   * has no title heading.
   */
  index: number;
  section?: Omit<Section, 'origin'>;
  below: (Branch | NavGroup)[];
}

export const isGroup = (part: Branch | NavGroup): part is NavGroup => 'items' in part;

/** The entries of the targets, nested by their depths, for each section that has any. */
function entriesBySection(targets: Target[], first: number): Map<number, Branch[]> {
  const bySection = new Map<number, Branch[]>();
  for (const {id, entry} of targets) {
    if (!entry) continue;
    const {title, depth} = entry;
    const index = Math.max(entry.section, first);
    if (!bySection.has(index)) bySection.set(index, []);
    let siblings = bySection.get(index)!;
    while ((siblings.at(-1)?.section!.depth ?? depth) < depth)
      siblings = siblings.at(-1)!.below as Branch[];
    siblings.push({index: -1, section: {id, title, depth, markup: [inlineCode(title)]}, below: []});
  }
  return bySection;
}

/** Of the `targets`, those that have an entry are listed too. */
export function branchesOf(
  {sections}: Pick<Outline, 'sections'>,
  groups: NavGroup[] = [],
  targets: Target[] = [],
): Branch[] {
  const hasTitle = sections[0]?.depth === 1;
  const entries = entriesBySection(targets, hasTitle ? 0 : -1);
  const top: Branch = {index: -1, below: []};
  const open: Branch[] = [top];
  const place = (index: number): void => {
    const here = groups.filter(
      ({section}) => Math.min(Math.max(section, hasTitle ? 0 : -1), sections.length - 1) === index,
    );
    open.at(-1)!.below.push(...(entries.get(index) ?? []), ...here);
  };
  place(-1);
  for (const [index, section] of sections.entries()) {
    while ((open.at(-1)!.section?.depth ?? 0) >= section.depth) open.pop();
    const branch = {index, section, below: []};
    open.at(-1)!.below.push(branch);
    open.push(branch);
    place(index);
  }
  return hasTitle ? (top.below as Branch[]) : [top];
}

/** The first `levels` levels of the parts. A toctree that stands in them is kept whole. */
export function pruned<Part extends Branch | NavGroup>(parts: Part[], levels: number): Part[] {
  if (levels < 1) return [];
  return parts.map((part) =>
    isGroup(part) ? part : {...part, below: pruned(part.below, levels - 1)},
  );
}

/** The page's sections and toctrees as a tree. A page that is not MyST is parsed only if they are `wanted`. */
export function contentsOf(page: Page, navigation: Navigation, wanted: boolean): Branch[] {
  const outline = wanted ? page.readOutline() : page.outline;
  return branchesOf(
    outline ?? {sections: []},
    navigation.groupsOf(page),
    wanted ? outline?.targets : [],
  );
}
