/** `:::name` without braces. It becomes remark-directive's node, so that Docusaurus or a plugin can claim it. */
import type {ContainerDirective} from 'mdast-util-directive';
import {classNames, element, paragraph} from '../../../base/tree/build.js';
import type {Content, MystColonFence} from '../../../base/tree/nodes.js';
import {readAttributes} from '../../syntax/attributes.js';
import type {Reader} from '../reader.js';
import type {Scope} from '../types.js';

const opening = /^(\p{L}[\p{L}\p{N}_-]*)(?:\[(.*)\])?(?:\{(.*)\})?(?:\s+(.*))?$/u;

export function colonFence(node: MystColonFence, reader: Reader, scope: Scope): Content[] {
  const origin = reader.originOf(node, scope);
  const body = (): Content[] =>
    reader.blocks({...origin, line: origin.line + 1, value: node.value}, scope);
  if (/^:+$/.test(node.info)) return [paragraph(node.info), ...body()];
  const className = node.data?.props?.className as string | undefined;
  const [, name, label, inBraces = '', oldTitle] = opening.exec(node.info) ?? [];
  if (!name) {
    const attributes = readAttributes(/^\{(.*)\}$/.exec(node.info)?.[1] ?? '?');
    const heading = !attributes && node.info && paragraph(node.info);
    const props = {className: classNames(attributes?.class, className), id: attributes?.id};
    return [{...element('div', props, [heading, body()]), position: node.position}];
  }

  const title = reader.inline({...origin, value: label ?? oldTitle ?? ''}, scope);
  const heading = title.length > 0 ? [{...paragraph(title), data: {directiveLabel: true}}] : [];
  const attributes = readAttributes(inBraces, true) ?? {};
  if (className) attributes.class = classNames(attributes.class, className)!;
  const children = [...heading, ...body()] as ContainerDirective['children'];
  return [{type: 'containerDirective', name, attributes, children, position: node.position}];
}
