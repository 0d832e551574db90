/** A resolved tree to mdast with MDX's JSX nodes, whose components come from the theme. */
import type {Expression} from 'estree';
import {valueToEstree} from 'estree-util-value-to-estree';
import type {Root} from 'mdast';
import type {MdxJsxAttribute} from 'mdast-util-mdx';
import type {Settings} from '../../base/declarations.js';
import type {Asset, Content, MystComponent, Props} from '../../base/tree/nodes.js';
import {attributeValue, call, esm, importAs, literal, member} from './estree.js';
import {finalProps, leavesRouter, routable} from './final-urls.js';
import {isAsset, lower} from './lower.js';
import {applyProps} from './properties.js';
import {slotName} from './slots.js';

/** What to `require` for an asset's URL. */
export type AssetRequest = (asset: Asset) => string;

/**
 * These tags are written as plain HTML, because the site's MDX components would turn them into a
 * code block.
 */
const literalTags = new Set(['code', 'pre']);

/** Makes MDX write the HTML element itself, rather than look for a component of that name. */
const literalTag = {_mdxExplicitJsx: true};

function assetUrl(asset: Asset, request: AssetRequest): Expression {
  const url = member(call('require', literal(request(asset))), 'default');
  return asset.hash
    ? {type: 'BinaryExpression', operator: '+', left: url, right: literal(`#${asset.hash}`)}
    : url;
}

/** The expression for an asset, or for a list that has some. */
function withAssetUrls(value: Props[string], request: AssetRequest): Expression | undefined {
  if (isAsset(value)) return assetUrl(value, request);
  if (!Array.isArray(value) || !value.some(isAsset)) return undefined;
  const elements = value.map((one) => (isAsset(one) ? assetUrl(one, request) : valueToEstree(one)));
  return {type: 'ArrayExpression', elements};
}

export function jsx(
  name: string,
  props: Props,
  children: Content[],
  inline: boolean,
  request?: AssetRequest,
): Content {
  const attributes = Object.entries(props).flatMap(([key, value]): MdxJsxAttribute[] => {
    if (value === undefined) return [];
    const expression = request && withAssetUrls(value, request);
    const given =
      typeof value === 'string'
        ? value
        : attributeValue(expression ?? valueToEstree(value, {instanceAsObject: true}));
    return [{type: 'mdxJsxAttribute', name: key, value: given}];
  });
  const type = inline ? 'mdxJsxTextElement' : 'mdxJsxFlowElement';
  return {
    type,
    name,
    attributes,
    children,
    data: literalTags.has(name) ? literalTag : undefined,
  } as Content;
}

function anchor(
  props: Props,
  children: Content[],
  inline: boolean,
  request: AssetRequest,
): Content {
  const {href, className} = props;
  if (typeof href === 'string')
    return jsx('a', {...props, href: routable(href)}, children, inline, request);
  if (!isAsset(href)) return jsx('a', props, children, inline, request);
  const all = {target: '_blank', ...props};
  // The site's component for a link would end the file's URL with a slash under `trailingSlash`.
  if (/(^| )myst-download( |$)/.test(String(className)))
    return {...jsx('a', all, children, inline, request), data: literalTag} as Content;
  return jsx('a', {...all, 'data-noBrokenLinkCheck': true}, children, inline, request);
}

/** Names the components of a page, and imports each once. */
export class Imports {
  private readonly names = new Map<string, string>();

  nameOf({name, from}: MystComponent): string {
    const source = from ?? `@theme/Myst/${name}`;
    if (!this.names.has(source))
      this.names.set(source, `Myst_${name.replace(/\W/g, '')}_${this.names.size}`);
    return this.names.get(source)!;
  }

  addTo(root: Root): void {
    if (this.names.size > 0)
      root.children.push(esm(...[...this.names].map(([from, name]) => importAs(name, from))));
  }
}

export function renderJsx(root: Root, settings: Settings, request: AssetRequest): void {
  const imports = new Imports();
  lower(
    root,
    {
      element({tag, props, children}, inline) {
        if (tag === 'a') return [anchor(props, children, inline, request)];
        return [jsx(tag, props, children, inline, request)];
      },
      component: (node, inline) => [
        jsx(imports.nameOf(node), node.props, node.children, inline, request),
      ],
      slot: ({name, children}, inline) => jsx(slotName, {name}, children, inline),
      standard(node, inline) {
        const props = node.data?.props;
        if (node.type === 'link' && leavesRouter(node)) {
          const attributes = {href: node.url, title: node.title ?? undefined, ...props};
          // The site's MDX component for a link would check it, and send it to the router.
          return [{...jsx('a', attributes, node.children, inline), data: literalTag} as Content];
        }
        if (node.type === 'link' || node.type === 'image') {
          node.url = routable(node.url);
          const final = finalProps(node);
          if (final && node.type === 'image') return [jsx('img', final, [], inline)];
          if (final && node.type === 'link') return [jsx('a', final, node.children, inline)];
        }
        // Docusaurus would make a slug of an id that is set any other way.
        if (node.type === 'heading' && node.depth > 1 && node.data?.headingId) {
          node.children.push({type: 'text', value: `{#${node.data.headingId}}`});
        }
        return [applyProps(node)];
      },
    },
    settings,
  );
  imports.addTo(root);
}
