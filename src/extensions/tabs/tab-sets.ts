/**
 * What the three families of tabs share. Each tab starts as a loose set of its own, so it shows
 * wherever it stands; an enclosing directive, or the tabs beside it, then take it in.
 */
import {component, target, type Children} from '../../base/tree/build.js';
import type {Content, MystComponent, MystTarget, Props} from '../../base/tree/nodes.js';
import {wordsIn} from '../../base/tree/walk.js';
import type {Context} from '../../core/extension/index.js';

declare module 'unist' {
  interface Data {
    /** On a set of tabs that no directive has enclosed: whether it joins the set before it. */
    looseTabs?: 'joins' | 'starts';
  }
}

/** The group of all tabs that are chosen together because they have the same label. */
export const byLabel = 'tab-label';

const tabSet = (props: Props | undefined, items: Content[]): MystComponent => ({
  ...component('Tabs', props, items),
  data: {itemsOnly: true},
});

export interface TabDetails {
  label: Content[];
  /** Tabs of one group with the same key are chosen together. */
  sync?: string;
  /** A label for references. */
  name?: string;
  props?: Props;
}

export function tab({label, sync, name, props}: TabDetails, body: Children): MystComponent {
  const text = wordsIn(label) ?? '';
  const anchor = name && target(name, {title: text});
  return component('Tabs/Item', {sync, text, ...props}, [anchor, body], {label});
}

export function looseSet(only: MystComponent, group: string, startsSet?: boolean): MystComponent {
  const set = tabSet({group}, [only]);
  return {...set, data: {...set.data, looseTabs: startsSet ? 'starts' : 'joins'}};
}

const tabsOf = (node: Content): MystComponent[] | undefined =>
  node.type === 'mystComponent' && node.data?.looseTabs
    ? (node.children as MystComponent[])
    : undefined;

/** Moves the targets at the end of `before` into `item`, which a link to them will then open. */
function adoptTargets(before: Content[], item: MystComponent): void {
  const start = before.findLastIndex((node) => node.type !== 'mystTarget') + 1;
  const targets = before.splice(start) as MystTarget[];
  for (const moved of targets) moved.title ??= item.props.text as string;
  item.children = [...targets, ...item.children];
}

/** Makes one set of each run of loose tabs. */
export function joinLoose(siblings: Content[]): Content[] {
  const result: Content[] = [];
  for (const node of siblings) {
    const items = tabsOf(node);
    if (items) adoptTargets(result, items[0]!);
    const open = result.at(-1) && tabsOf(result.at(-1)!);
    if (items && open && node.data?.looseTabs === 'joins') items.forEach((item) => open.push(item));
    else result.push(node);
  }
  return result;
}

const isUnseen = (node: Content): boolean =>
  ['mystTarget', 'mystComment', 'definition', 'footnoteDefinition'].includes(node.type) ||
  (node.type === 'html' && node.value.startsWith('<!--'));

export interface SetDetails {
  /** The warning for content that is not a tab, which is then shown after the set. */
  stray: string;
  props: Props;
  itemsOf?(node: Content): MystComponent[] | undefined;
}

export function enclose(body: Content[], details: SetDetails, context: Context): Content[] {
  const {itemsOf = tabsOf} = details;
  const items: MystComponent[] = [];
  const rest: Content[] = [];
  for (const node of body) {
    const found = itemsOf(node);
    if (found) adoptTargets(rest, found[0]!);
    else rest.push(node);
    found?.forEach((item) => items.push(item));
  }
  if (items.length === 0 || !rest.every(isUnseen)) context.warn('directive_body', details.stray);
  return items.length > 0 ? [tabSet(details.props, items), ...rest] : rest;
}
