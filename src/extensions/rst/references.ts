/** Named and anonymous hyperlink references, which find their targets in the page alone. */
import {slug} from 'github-slugger';
import type {FootnoteDefinition, Root} from 'mdast';
import {target, text} from '../../base/tree/build.js';
import {normalizeLabel, suggestion} from '../../base/tree/names.js';
import type {Content, Inline, MystReference, MystTarget} from '../../base/tree/nodes.js';
import {plainText, rewrite} from '../../base/tree/walk.js';
import type {Context} from '../../core/extension/index.js';
import {linkTo} from './links.js';
import type {Destination, RstAnonymousTarget, RstReference} from './nodes.js';
import {allNodes, type Page} from './page.js';
import {withTargetNotes} from './target-notes.js';

/** Makes the link to one place. */
type Place = (reference: Pick<RstReference, 'children' | 'origin'>) => Inline[];

/** A suggestion costs a look at every name, so only the first few faults get one. */
const mostSuggestions = 20;

const referTo =
  (role: string, name: string): Place =>
  ({children, origin}) => [
    {type: 'mystReference', role, target: name, explicit: true, children, origin},
  ];

/** An image whose `:target:` is a name. Its directive cannot know the page's targets. */
const isLinkedImage = (node: Content): node is MystReference =>
  node.type === 'mystReference' &&
  node.role === 'ref' &&
  node.children[0]?.type === 'mystElement' &&
  node.children[0].tag === 'img';

class Places {
  /** The anchors that references have asked for, by the node that each goes before. */
  readonly anchors = new Map<Content, MystTarget>();
  private readonly named = new Map<string, Place | undefined>();

  constructor(
    nodes: Content[],
    private readonly page: Page,
    private readonly context: Context,
  ) {
    for (const node of nodes) {
      if (node.type === 'heading') {
        const shown = plainText(node.children);
        const title = node.data?.originalText ?? shown;
        const names = [title, shown, node.data?.writtenTitle ?? title]
          .map(normalizeLabel)
          .filter((name) => !this.named.has(name) && !page.targets.has(name));
        if (names.length === 0) continue;
        const destination = this.at(node, slug(title) || 'section');
        for (const name of names) this.named.set(name, destination);
      } else if (node.type === 'mystTarget' && node.kind === 'std:label') {
        this.named.set(normalizeLabel(node.name), referTo('ref', node.name));
      } else if (node.type === 'mystTarget' && node.kind === 'math:equation') {
        this.named.set(normalizeLabel(node.name), referTo('eq', node.name));
      } else if (node.type === 'mystTarget' && node.kind === 'local') {
        // Such as the title of `contents`, which like a section's gives way to any other target.
        const name = normalizeLabel(node.name);
        if (this.named.has(name) || page.targets.has(name)) continue;
        this.named.set(name, this.at(node, slug(name)));
      } else if (node.type === 'footnoteDefinition' && /^#./.test(node.label ?? '')) {
        const marker = {type: 'footnoteReference' as const, identifier: node.identifier};
        const name = normalizeLabel(node.label!.slice(1));
        this.named.set(name, ({children}) => [...children, {...marker}]);
      }
    }
  }

  names(): string[] {
    return [...this.named.keys(), ...this.page.targets.keys()];
  }

  /** The place of a node that has no label. */
  at(node: Content, id: string): Place {
    return (reference) => {
      const anchor =
        this.anchors.get(node) ?? target(`place ${this.anchors.size}`, {kind: 'anchor', id});
      this.anchors.set(node, anchor);
      return referTo('link', `#${anchor.name}`)(reference);
    };
  }

  /** Follows targets that name other targets. Each name is followed once. */
  follow(start: Destination): Place | undefined {
    const passed = new Set<string>();
    let to: Destination | undefined = start;
    while (to && 'name' in to && !this.named.has(to.name) && !passed.has(to.name)) {
      passed.add(to.name);
      to = this.page.targets.get(to.name);
    }
    const place = to && ('url' in to ? this.url(to.url) : this.named.get(to.name));
    for (const name of passed) this.named.set(name, place);
    return place;
  }

  private url(url: string): Place {
    return ({children, origin}) => {
      const external = linkTo(url, children);
      const node = external.data?.resolved ? external : this.context.link(url, children);
      return [node.type === 'mystReference' ? {...node, origin} : node];
    };
  }
}

export function resolveReferences(root: Root, page: Page, context: Context): void {
  const nodes = allNodes(root.children);
  const places = new Places(nodes, page, context);
  const names = places.names();
  const anonymous = nodes.filter((node) => node.type === 'rstAnonymousTarget');
  const notes = new Map<string, FootnoteDefinition>();
  let used = 0;
  let faults = 0;

  const placeOf = (node: RstAnonymousTarget | undefined): Place | undefined =>
    node && (node.destination ? places.follow(node.destination) : places.at(node, 'anonymous'));

  const missing = ({name, isAlias, children, origin}: RstReference): Inline[] => {
    const hint = name && faults++ < mostSuggestions ? suggestion(name, names) : '';
    const kind = name === undefined ? 'anonymous ' : '';
    const message = `no ${kind}hyperlink target for "${name ?? plainText(children)}"${hint}`;
    page.warn('xref_missing', message, origin);
    if (isAlias) return [...children, text(` <${name}_>`)];
    return [...children, text(name === undefined ? '__' : '_')];
  };

  rewrite(root, (node) => {
    if (node.type === 'rstReference') {
      const {name} = node;
      const place = name === undefined ? placeOf(anonymous[used++]) : places.follow({name});
      if (!place) return missing(node);
      return context.state.targetNotes ? withTargetNotes(place(node), notes) : place(node);
    }
    if (!isLinkedImage(node)) return undefined;
    const place = places.follow({name: normalizeLabel(node.target)});
    return place?.({children: node.children as Inline[], origin: node.origin});
  });
  rewrite(root, (node) => {
    const anchor = places.anchors.get(node);
    if (node.type === 'rstAnonymousTarget') return anchor ? [anchor] : [];
    return anchor && [anchor, node];
  });
  root.children.push(...notes.values());
  const spare = anonymous[used];
  if (spare) page.warn('rst', 'this anonymous target has no reference', spare.origin);
}
