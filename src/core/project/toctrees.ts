/** The nested lists of links that a toctree or `contents` shows. */
import {component, element, link, text} from '../../base/tree/build.js';
import type {Content, MystToctree} from '../../base/tree/nodes.js';
import {branchesOf, contentsOf, isGroup, pruned, type Branch} from './contents.js';
import type {Lookup} from './lookup.js';
import type {NavGroup, NavItem} from './navigation.js';
import type {Page, Section} from './types.js';

const list = (items: Content[]): Content[] => (items.length > 0 ? [element('ul', {}, items)] : []);

function entry(
  url: string,
  number: string | undefined,
  title: Content[],
  below: Content[],
): Content {
  const shown = {...link(url, [number, title]), data: {resolved: true}};
  return element('li', {}, [shown, list(below)]);
}

const numberBefore = (number: string | undefined, {settings}: Page): string | undefined =>
  number && number + settings.htmlSecnumberSuffix;

const titleOf = (section: Pick<Section, 'title' | 'markup'>): Content[] =>
  section.markup ?? [text(section.title)];

/** Makes the list that a toctree shows. `index` says which of the page's toctrees it is. */
export function toctreeNodes(index: number, lookup: Lookup): Content[] {
  const {page, folder} = lookup;
  const {navigation, numbering} = folder;
  const toctree: MystToctree | undefined = page.outline?.toctrees[index];
  if (!toctree || toctree.hidden) return [];
  const {titlesOnly, includeHidden = !toctree.entries} = toctree;
  const maxDepth = toctree.maxDepth && toctree.maxDepth > 0 ? toctree.maxDepth : Infinity;

  const partsOf = (parts: (Branch | NavGroup)[], owner: Page, depth: number): Content[] =>
    parts.flatMap((part) => {
      if (depth > maxDepth) return [];
      if (isGroup(part)) return part.hidden && !includeHidden ? [] : itemsOf(part.items, depth);
      if (titlesOnly || !part.section) return partsOf(part.below, owner, depth);
      const isEntry = part.index < 0;
      const number = isEntry
        ? undefined
        : numberBefore(numbering.sectionNumber(owner, part.index), owner);
      const below = partsOf(part.below, owner, depth + 1);
      return entry(`${owner.url}#${part.section.id}`, number, titleOf(part.section), below);
    });

  const itemsOf = (items: NavItem[], depth: number): Content[] =>
    items.flatMap(({page: owner, url, title, linkOnly, groups = []}) => {
      if (url) return entry(url, undefined, [text(title ?? url)], []);
      if (!owner) {
        const below =
          depth < maxDepth ? groups.flatMap((group) => itemsOf(group.items, depth + 1)) : [];
        return element('li', {}, [title, list(below)]);
      }
      lookup.uses(owner);
      if (linkOnly) return entry(owner.url ?? '', undefined, [text(title ?? owner.title)], []);
      const all = contentsOf(owner, navigation, depth < maxDepth && !titlesOnly);
      const branches = pruned(all, owner.outline?.tocDepth ?? Infinity);
      return branches.map(({index: at, section, below}, place) => {
        const given = branches.length === 1 && title !== undefined ? [text(title)] : undefined;
        const address = place === 0 ? (owner.url ?? '') : `${owner.url}#${section!.id}`;
        const shown = given ?? (section ? titleOf(section) : [text(owner.title)]);
        return entry(
          address,
          numberBefore(numbering.sectionNumber(owner, at), owner),
          shown,
          partsOf(below, owner, depth + 1),
        );
      });
    });

  const own = navigation.groupOf(toctree);
  const groups = own
    ? [own]
    : toctree.whole
      ? navigation.top
      : navigation.groupsOf(page).filter(({fromFile}) => fromFile);
  return groups.flatMap(({caption = toctree.caption, items}) => {
    const shown = list(itemsOf(items, 1));
    return shown.length > 0 ? component('Toctree', toctree.data?.props, shown, {caption}) : [];
  });
}

/** Makes the list that `contents` shows. With `within`, it has only the sections inside that one. */
export function contentsNodes(
  page: Page,
  sectionNumbers: (string | undefined)[],
  maxDepth = Infinity,
  within?: number,
): Content[] {
  const find = (branches: Branch[]): Branch | undefined =>
    branches.find(({index}) => index === within) ??
    branches.map(({below}) => find(below as Branch[])).find(Boolean);
  const itemsOf = (branches: Branch[], depth: number): Content[] =>
    branches.flatMap(({index, section, below}) => {
      if (!section) return itemsOf(below as Branch[], depth);
      if (depth > maxDepth) return [];
      const number = numberBefore(sectionNumbers[index], page);
      return entry(
        `#${section.id}`,
        number,
        titleOf(section),
        itemsOf(below as Branch[], depth + 1),
      );
    });
  const all = branchesOf(page.readOutline());
  const start = within === undefined ? undefined : find(all);
  return list(itemsOf((start?.below as Branch[] | undefined) ?? all, 1));
}
