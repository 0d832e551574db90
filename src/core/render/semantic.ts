/** A resolved tree to mdast that gives semantic HTML in any unified pipeline, with no theme. */
import type {ElementContent, Parent} from 'hast';
import {fromParse5} from 'hast-util-from-parse5';
import type {Root} from 'mdast';
import {parseFragment} from 'parse5';
import type {Settings} from '../../base/declarations.js';
import type {Asset, Content, MystComponent, Props} from '../../base/tree/nodes.js';
import type {StandIn, Tag} from '../extension/stand-in.js';
import {Imports, jsx} from './jsx.js';
import {lower} from './lower.js';
import {applyProps, toProperties} from './properties.js';
import {standIn} from './stand-ins.js';
import {settleUnclaimed} from './unclaimed.js';

export interface SemanticOptions {
  settings: Settings;
  /** The extensions' stand-ins for their components. */
  standIns: Record<string, StandIn>;
  urlOf(asset: Asset): string;
  /** Whether the pipeline is MDX's, which can import a site's own components. */
  mdx?: boolean;
}

export function renderSemantic(
  root: Root,
  {settings, standIns, urlOf, mdx}: SemanticOptions,
): void {
  const imports = new Imports();
  const tag: Tag = (name, props: Props, content) => {
    const data = {hName: name, hProperties: toProperties(props, urlOf)};
    const hChildren =
      typeof content === 'string'
        ? ((fromParse5(parseFragment(content)) as Parent).children as ElementContent[])
        : undefined;
    return {
      type: 'mystElement',
      tag: name,
      props,
      children: typeof content === 'string' ? [] : content,
      data: {...data, hChildren},
    } as Content;
  };
  const own = (node: MystComponent, inline: boolean): Content =>
    jsx(imports.nameOf(node), node.props, node.children, inline);

  settleUnclaimed(root);
  lower(
    root,
    {
      element: (node) => [tag(node.tag, node.props, node.children)],
      component: (node, inline) =>
        mdx && node.from ? [own(node, inline)] : standIn(node, inline, tag, standIns),
      slot: (node) => node,
      standard(node) {
        // An `h1` has its id in an anchor, as in Docusaurus.
        const id = node.type === 'heading' && node.depth > 1 && node.data?.headingId;
        if (id) node.data = {...node.data, props: {id, ...node.data?.props}};
        if (node.type === 'link' && node.data?.props) delete node.data.props['data-myst-preview'];
        return [applyProps(node)];
      },
    },
    settings,
  );
  imports.addTo(root);
}
