/** Named and anonymous hyperlink references, which find their targets in the page alone. */
import GithubSlugger from 'github-slugger';
import type {Root} from 'mdast';
import {component, text} from '../../tree/build.js';
import {normalizeLabel, suggestion} from '../../tree/names.js';
import type {Content, Inline} from '../../tree/nodes.js';
import {plainText} from '../../tree/walk.js';
import {linkTo} from './links.js';
import type {Destination, RstReference} from './nodes.js';
import type {Page} from './page.js';
import {allNodes, rewriteAll} from './tree.js';

/** Makes the link to one place. */
type Place = (reference: RstReference) => Inline[];

/** Suggestions cost a look at every name, so only the first few faults get one. */
const mostSuggestions = 20;

const toAnchor =
  (id: string): Place =>
  ({children}) => [{type: 'link', url: `#${id}`, children, data: {resolved: true}}];

/** The names that lead into the page itself. A title's gives way to any other. */
function placesIn(nodes: Content[], page: Page): Map<string, Place> {
  const places = new Map<string, Place>();
  const slugger = new GithubSlugger();
  for (const node of nodes) {
    if (node.type === 'heading') {
      const title = plainText(node.children);
      const name = normalizeLabel(title);
      const place = toAnchor(slugger.slug(title));
      if (!places.has(name) && !page.targets.has(name)) places.set(name, place);
    } else if (node.type === 'mystTarget' && node.kind === 'std:label') {
      places.set(normalizeLabel(node.name), ({children, origin}) => [
        {type: 'mystReference', role: 'ref', target: node.name, explicit: true, children, origin},
      ]);
    } else if (node.type === 'footnoteDefinition') {
      const {identifier, label} = node;
      places.set(identifier, ({children}) => [
        ...children,
        {type: 'footnoteReference', identifier, label},
      ]);
    }
  }
  return places;
}

/** Follows targets that name other targets. Each name is followed once. */
function follow(
  start: Destination,
  page: Page,
  places: Map<string, Place | undefined>,
): Place | undefined {
  const passed = new Set<string>();
  let to: Destination | undefined = start;
  while (to && 'name' in to && !places.has(to.name) && !passed.has(to.name)) {
    passed.add(to.name);
    to = page.targets.get(to.name);
  }
  const last = to;
  const place: Place | undefined =
    last && ('url' in last ? ({children}) => [linkTo(last.url, children)] : places.get(last.name));
  for (const name of passed) places.set(name, place);
  return place;
}

export function resolveReferences(root: Root, page: Page): void {
  const nodes = allNodes(root.children);
  const places = placesIn(nodes, page);
  const names = [...places.keys(), ...page.targets.keys()];
  const anonymous = nodes.filter((node) => node.type === 'rstAnonymousTarget');
  const anchors = new Map(anonymous.map((node, rank) => [node, `anonymous-${rank + 1}`]));
  let used = 0;
  let faults = 0;

  const nextAnonymous = (): Place | undefined => {
    const node = anonymous[used++];
    if (!node) return undefined;
    return node.destination ? follow(node.destination, page, places) : toAnchor(anchors.get(node)!);
  };

  const missing = ({name, children, origin}: RstReference): Inline[] => {
    const hint = name && faults++ < mostSuggestions ? suggestion(name, names) : '';
    const kind = name === undefined ? 'anonymous ' : '';
    const message = `no ${kind}hyperlink target for "${name ?? plainText(children)}"${hint}`;
    page.warn('xref_missing', message, origin);
    return [...children, text(name === undefined ? '__' : '_')];
  };

  rewriteAll(root, (node) => {
    if (node.type === 'rstAnonymousTarget') {
      return node.destination ? [] : [component('Anchor', {ids: [anchors.get(node)!]})];
    }
    if (node.type !== 'rstReference') return undefined;
    const place =
      node.name === undefined ? nextAnonymous() : follow({name: node.name}, page, places);
    return (place ?? missing)(node);
  });
  const spare = anonymous[used];
  if (spare) page.warn('rst', 'this anonymous target has no reference', spare.origin);
}
