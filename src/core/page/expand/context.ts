/** Gives extensions their view of the page, and runs their visitors. */
import {
  code,
  component,
  element,
  inlineCode,
  nodes,
  number,
  paragraph,
  subject,
  target,
} from '../../../base/tree/build.js';
import type {Content, Origin, Source} from '../../../base/tree/nodes.js';
import {bugMessage} from '../../../base/warnings/types.js';
import type {Context} from '../../extension/context.js';
import {isDetected} from '../open/format.js';
import {labelOf} from '../open/mdx.js';
import type {Reader} from '../reader.js';
import {image} from '../resources/images.js';
import {download, resolveLink} from '../resources/links.js';
import {findPackages} from '../resources/packages.js';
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
    file: reader.file,
    folder: reader.environment,
    isDetected: isDetected(reader.environment),
    extensions: reader.extensions.list,
    markup: scope.markup,
    parents: scope.parents,
    frontMatter: reader.frontMatter,
    state: reader.state,
    at: (other) => contextOf(reader, scope, other),
    warn: (type, message, at = origin) => reader.warn(type, message, at),
    parseBlocks: (text, options) => reader.blocks(sourceOf(text), scope, options),
    parseInline: (text, options) => labelOf(sourceOf(text), reader, scope, options),
    reword: (text, at = origin) => (text && reader.reword?.(text, at)) ?? text,
    readFile: (path, encoding) => reader.files.read(path, origin, encoding),
    dependOn: (file) => void reader.files.dependencies.add(file),
    store: reader.environment.store,
    findPackages: (names, neededBy) => findPackages(names, neededBy, reader, origin),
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
    math: (value, {display = false, ...numbering} = {}) =>
      visit({type: 'mystMath', value, display, ...numbering}, reader, scope, origin),
  };
}

/** What the extensions' visitors make of a node. Each sees the nodes of that type that the last one left. */
export function visit(node: Content, reader: Reader, scope: Scope, at?: Origin): Content[] {
  const visitors = reader.extensions.visitorsOf(node.type);
  if (visitors.length === 0) return [node];
  const origin = at ?? reader.originOf(node, scope);
  const context = contextOf(reader, scope, origin);
  try {
    return visitors.reduce(
      (list, visitor) =>
        list.flatMap((one) => (one.type === node.type && visitor(one, context)) || one),
      [node],
    );
  } catch (error) {
    reader.warn('internal', bugMessage(`a visitor of "${node.type}" nodes`, error), origin);
    return [node];
  }
}
