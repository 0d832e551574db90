/** React's props as hast's properties, for the nodes that mdast itself turns into elements. */
import type {Properties} from 'hast';
import type {Asset, Content, Props} from '../../base/tree/nodes.js';
import {isAsset} from './lower.js';

const htmlNames: Record<string, string> = {defaultChecked: 'checked', defaultValue: 'value'};

const css = (style: object): string =>
  Object.entries(style)
    .filter(([, value]) => value !== undefined)
    .map(
      ([name, value]) =>
        `${name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}: ${value}`,
    )
    .join('; ');

export function toProperties(
  props: Props,
  urlOf: (asset: Asset) => string = ({file}) => file,
): Properties {
  const properties: Properties = {};
  for (const [name, value] of Object.entries(props)) {
    if (value === undefined || value === null) continue;
    if (isAsset(value)) properties[name] = urlOf(value);
    else if (name === 'className') properties.className = String(value).split(' ');
    else if (typeof value !== 'object') properties[htmlNames[name] ?? name] = value;
    else if (name === 'style') properties.style = css(value);
  }
  return properties;
}

/** Moves `data.props` to where mdast-util-to-hast looks for them. */
export function applyProps(node: Content): Content {
  const props = node.data?.props;
  if (!props) return node;
  const properties = toProperties(props);
  if (node.type === 'code' && node.lang && properties.className) {
    properties.className = [`language-${node.lang}`, ...(properties.className as string[])];
  }
  node.data = {...node.data, hProperties: properties, ...(node.type === 'text' && {hName: 'span'})};
  return node;
}
