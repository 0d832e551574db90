/** HTML attributes as React's props. */
import type {DefaultTreeAdapterTypes as Dom} from 'parse5';
import {find, hastToReact, html, svg} from 'property-information';
import {styleToJs} from '../../../base/files/libraries.js';
import type {Props} from '../../../base/tree/nodes.js';

const uncontrolled: Record<string, string> = {checked: 'defaultChecked', value: 'defaultValue'};

export function reactProps(node: Dom.Element, warn: (message: string) => void): Props {
  const schema = node.namespaceURI.endsWith('svg') ? svg : html;
  const props: Props = {};
  for (const {name, prefix, value} of node.attrs) {
    const {property, attribute, boolean, space} = find(schema, prefix ? `${prefix}:${name}` : name);
    if (/^on[A-Z]/.test(property)) {
      warn(`"${name}" was left out: a tag with Markdown in it cannot have an event handler`);
    } else if (property === 'style') {
      try {
        props.style = styleToJs()(value, {reactCompat: true});
      } catch {
        warn(`the style "${value}" cannot be read, and was left out`);
      }
    } else if (/^(?!(ref|key|children|is)$)[a-z][\w:-]*$/i.test(name)) {
      const reactName = space ? (hastToReact[property] ?? property) : attribute;
      const own = node.tagName === 'input' ? uncontrolled[reactName] : undefined;
      props[own ?? reactName] = boolean ? true : value;
    }
  }
  return props;
}
