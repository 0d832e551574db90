/** The page as a directive or role sees it. */
import {code, component, element, inlineCode, nodes, number, paragraph, subject, target} from '../../../base/tree/build.js';
import type {Origin, Source} from '../../../base/tree/nodes.js';
import {formula} from '../../../extensions/maths/formula.js';
import type {Context} from '../../extension/directives.js';
import {labelOf} from '../open/mdx.js';
import type {Reader} from '../reader.js';
import {image} from '../resources/images.js';
import {download, resolveLink} from '../resources/links.js';
import type {Scope} from '../types.js';

export function contextOf(reader: Reader, scope: Scope, origin: Origin): Context {
  const sourceOf = (text: string | Source): Source =>
    typeof text === 'string' ? {...origin, value: text} : text;
  const place = {reader, scope, origin};
  return {
    code,
    component,
    element,
    inlineCode,
    number,
    paragraph,
    subject,
    target: (name, details) => ({...target(name, details), origin}),
    settings: reader.settings,
    origin,
    markup: scope.markup,
    parents: scope.parents,
    frontMatter: reader.frontMatter,
    state: reader.state,
    warn: (type, message, at = origin) => reader.warn(type, message, at),
    parseBlocks: (text, options) => reader.blocks(sourceOf(text), scope, options),
    parseInline: (text, options) => labelOf(sourceOf(text), reader, scope, options),
    readFile: (path, encoding) => reader.files.read(path, origin, encoding),
    link: (url, children, props) => resolveLink(url, nodes(children), props, place),
    image: (url, props = {}) => image(url, props, place),
    download: (path, children) => download(path, nodes(children), undefined, place),
    reference: (details, children) => ({
      type: 'mystReference',
      ...details,
      explicit: details.explicit ?? false,
      children: nodes(children ?? details.target),
      origin,
    }),
    math: (value, {display = false, label} = {}) =>
      formula({type: 'mystMath', value, display, label}, reader, origin),
  };
}

/** Where something is being made: what the parts of the reader pass to each other. */
export interface Place {
  reader: Reader;
  scope: Scope;
  origin: Origin;
}
