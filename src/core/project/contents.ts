/** The sections of a page as a tree, with its toctrees where they stand. */
import type {NavGroup, Navigation} from './navigation.js';
import type {Outline, Page, Section} from './types.js';

export interface Branch {
  /** The section's index in the outline. It is -1 for the top of a page that has no title heading. */
  index: number;
  section?: Section;
  below: (Branch | NavGroup)[];
}

export const isGroup = (part: Branch | NavGroup): part is NavGroup => 'items' in part;

export function branchesOf(
  {sections}: Pick<Outline, 'sections'>,
  groups: NavGroup[] = [],
): Branch[] {
  const hasTitle = sections[0]?.depth === 1;
  const top: Branch = {index: -1, below: []};
  const open: Branch[] = [top];
  const place = (index: number): void => {
    const here = groups.filter(
      ({section}) => Math.min(Math.max(section, hasTitle ? 0 : -1), sections.length - 1) === index,
    );
    open.at(-1)!.below.push(...here);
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
  return branchesOf(outline ?? {sections: []}, navigation.groupsOf(page));
}
