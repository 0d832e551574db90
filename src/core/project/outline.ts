/** Indexes a page that has been read: settles its ids in the tree, and gives its outline. */
import type {Heading} from 'mdast';
import {target as targetNode} from '../../base/tree/build.js';
import {docutilsId} from '../../base/tree/names.js';
import type {Content, MystReference, MystTarget} from '../../base/tree/nodes.js';
import {isJsx, plainText, walk, type Parent} from '../../base/tree/walk.js';
import {collectInto, messageOf} from '../../base/warnings/types.js';
import type {ParsedPage} from '../page/types.js';
import {Ids} from './ids.js';
import {titleMarkup, titleOf, titleText} from './titles.js';
import type {Outline, ReferenceQuery, Target} from './types.js';

export interface IndexOptions {
  /** The types of node that an extension answers. */
  queryTypes: ReadonlySet<string>;
  /** Docusaurus's `markdown.anchors.maintainCase`. */
  maintainCase?: boolean;
}

/** `made`, which stands for the node, and a copy of it for each of the node's aliases. */
const withAliases = (made: Target, {aliases = [], weak, signature}: MystTarget): Target[] => [
  {...made, weak, signature},
  ...aliases.map((name) => ({...made, name, signature, weak: true, alias: true, entry: undefined})),
];

export function queryOf(node: MystReference): ReferenceQuery {
  const {role, target, explicit, candidates, suffix, external, advice, origin} = node;
  const text = explicit ? plainText(node.children) : '';
  const pattern = /%s|\{(number|name)\}/.test(text) ? text : undefined;
  const optional = node.otherwise ? true : undefined;
  return {role, target, explicit, candidates, suffix, external, advice, origin, pattern, optional};
}

function writtenId(node: Content): unknown {
  if (node.type === 'mystElement')
    return node.props.id ?? (node.tag === 'a' ? node.props.name : undefined);
  if (node.type === 'containerDirective') return node.attributes?.id;
  if (node.type === 'html') return /\s(?:id|name)=["']([^"']+)/.exec(node.value)?.[1];
  if (!isJsx(node)) return undefined;
  return node.attributes.find((attribute) => 'name' in attribute && attribute.name === 'id')?.value;
}

class Indexer {
  readonly outline: Outline = {
    sections: [],
    targets: [],
    numbered: [],
    toctrees: [],
    queries: [],
    collected: {},
    references: [],
  };
  private readonly ids: Ids;
  /** Targets that wait for the node that they name. */
  private waiting: MystTarget[] = [];
  /** Extra ids for headings and footnotes. Each is given out at the end, unless a label has taken it. */
  private readonly wishes: {node: MystTarget; title?: string}[] = [];

  constructor(
    private readonly page: ParsedPage,
    private readonly options: IndexOptions,
  ) {
    const {tree: root, frontMatter, collected} = page;
    this.outline.collected = collected;
    if (Number(frontMatter.tocdepth) >= 1) this.outline.tocDepth = Number(frontMatter.tocdepth);
    this.ids = new Ids(options.maintainCase ?? false);
    // Headings choose first, so that their ids are what they are without MyST.
    walk(root.children, (node) => this.reserveId(node));
    this.visit(root, undefined);
    this.name(undefined);
    for (const {node, title} of this.wishes) {
      const wanted = node.id ?? docutilsId(node.name);
      node.id = this.ids.claim(wanted) ? wanted : undefined;
      if (node.id)
        this.outline.targets.push({
          kind: 'anchor',
          name: node.id,
          id: node.id,
          title,
          further: true,
        });
    }
  }

  private reserveId(node: Content): void {
    const {targets} = this.outline;
    const written = writtenId(node);
    if (typeof written === 'string' && this.ids.claim(written)) {
      targets.push({kind: 'anchor', name: written, id: written, unchecked: true});
    } else if (node.type === 'mystTarget' && node.kind === 'slug') {
      node.id ??= this.ids.slug(node.name);
      targets.push({kind: 'anchor', name: node.id, id: node.id, title: node.name});
    } else if (node.type === 'heading') {
      const data = (node.data ??= {});
      const given = data.headingId;
      const id = given ?? this.ids.slug(data.slugText ?? plainText(node.children));
      const title = titleText(node.children);
      data.headingId = id;
      this.ids.claim(id);
      targets.push({kind: 'anchor', name: id, id, title});
      if (given) targets.push({kind: 'std:label', name: id, id, title, weak: true});
    }
  }

  private visit(parent: Parent, enclosingNumber: number | undefined): void {
    const {outline} = this;
    const children: Content[] = [];
    for (const node of parent.children) {
      if (node.type === 'heading') children.push(...this.heading(node, parent === this.page.tree));
      children.push(node);
      if (node.type === 'mystTarget') {
        if (node.kind === 'local') this.wishes.push({node});
        else if (node.kind !== 'slug') this.waiting.push(node);
        continue;
      }

      const section = outline.sections.length - 1;
      const subject = node.data?.subject;
      if (subject?.counter) {
        const {counter, byNumber, number, part} = subject;
        const {enumerators} = this.page.settings;
        const pattern = enumerators[Object.hasOwn(enumerators, counter) ? counter : 'all'];
        subject.index =
          outline.numbered.push({counter, byNumber, number, part, pattern, section}) - 1;
      }
      if (this.waiting.length > 0)
        this.name(node, node.type === 'heading' && parent === this.page.tree);

      if (node.type === 'mystNumber') node.index = enclosingNumber;
      else if (node.type === 'mystReference') outline.references.push(queryOf(node));
      else if (this.options.queryTypes.has(node.type)) outline.queries.push(node);
      else if (node.type === 'mystToctree') {
        node.index = outline.toctrees.length;
        outline.toctrees.push({
          ...node,
          position: undefined,
          section,
          numberedBefore: outline.numbered.length,
        });
      }
      if ('children' in node) this.visit(node, subject?.index ?? enclosingNumber);
    }
    parent.children = children;
  }

  /** Records a heading, and gives the targets for its extra ids, which go before it. */
  private heading(node: Heading, isSection: boolean): MystTarget[] {
    const {file, settings, warnings} = this.page;
    const {headingId: id = '', slugText = '', writtenTitle, origin = {file, line: 1}} = node.data!;
    const markup = titleMarkup(node.children);
    const title = titleText(markup);
    if (isSection) {
      const isPlain = markup.every(({type}) => type === 'text');
      this.outline.sections.push({
        depth: node.depth,
        id,
        title,
        markup: isPlain ? undefined : markup,
        origin,
      });
    }

    const further = [docutilsId(slugText), docutilsId(writtenTitle ?? '')];
    try {
      if (typeof settings.headingSlugFunc === 'function')
        further.push(String(settings.headingSlugFunc(slugText)));
    } catch (error) {
      collectInto(warnings)(
        'heading_slug',
        `"headingSlugFunc" failed: ${messageOf(error)}`,
        origin,
      );
    }
    const wished = [...new Set(further)]
      .filter((one) => one && one !== id)
      .map((one) => targetNode(one, {kind: 'local', id: one}));
    this.wishes.push(...wished.map((wish) => ({node: wish, title})));
    // Docusaurus gives an `h1` no id.
    return node.depth === 1 && id ? [...wished, targetNode(id, {kind: 'heading', id})] : wished;
  }

  private name(subject: Content | undefined, isSection = false): void {
    const {sections, targets} = this.outline;
    for (const node of this.waiting) {
      const wanted =
        node.id ?? (docutilsId(node.name) || node.name.trim().replace(/[\s%#]+/g, '-') || 'id');
      const isHeadings = subject?.type === 'heading' && subject.data?.headingId === wanted;
      const id = isHeadings ? wanted : this.ids.unique(wanted);
      node.id = isHeadings ? undefined : id;
      const isLabel = node.kind === 'std:label';
      const made: Target = {
        kind: node.kind,
        name: node.name,
        id,
        title: node.title ?? (isLabel && subject ? titleOf(subject) : undefined),
        section: isSection ? sections.length - 1 : undefined,
        numbered: subject?.data?.subject?.index,
        entry: node.entry && {...node.entry, section: sections.length - 1},
        origin: node.origin,
      };
      targets.push(...withAliases(made, node));
    }
    this.waiting = [];
  }
}

/** Writes the ids of headings and targets into the page's tree, and gives the page's outline. */
export const indexPage = (page: ParsedPage, options: IndexOptions): Outline =>
  new Indexer(page, options).outline;
