/** The `html_image` and `html_admonition` extensions, for a block of HTML that has nothing else. */
import type {Html} from 'mdast';
import type {DefaultTreeAdapterTypes as Dom} from 'parse5';
import {parse5} from '../../../base/files/libraries.js';
import type {Content, MystDirective} from '../../../base/tree/nodes.js';
import {directiveNode} from '../../syntax/fence.js';
import {excessInHtml} from '../../syntax/html-limits.js';
import {attributeOf, isElement} from '../dom.js';
import type {Reader} from '../reader.js';
import type {Scope} from '../types.js';
import {runDirective} from './directive.js';

const hasClass = (node: Dom.Element, ...names: string[]): boolean =>
  (attributeOf(node, 'class') ?? '').split(/\s+/).some((name) => names.includes(name));

const isShown = (node: Dom.ChildNode): boolean => !('value' in node) || node.value.trim() !== '';

function directive(
  name: string,
  argument: string,
  body: string,
  from: Dom.Element,
  keys: string[],
): MystDirective {
  const options = from.attrs
    .filter((one) => keys.includes(one.name))
    .map((one) => ({...one, offset: 0}));
  return {...directiveNode(name, argument, []), options, body};
}

function admonition(node: Dom.Element, html: string): MystDirective {
  const inside = ({sourceCodeLocation: at}: Dom.Element): string =>
    html.slice(at!.startTag!.endOffset, at!.endTag?.startOffset ?? at!.endOffset);
  const children = node.childNodes.filter(isShown);
  const [first] = children;
  const titled =
    first && isElement(first, 'p', 'div') && hasClass(first, 'title', 'admonition-title');
  const body = children.slice(titled ? 1 : 0).map((child) => {
    const at = child.sourceCodeLocation;
    if (!at) return '';
    return isElement(child, 'p')
      ? `\n\n${inside(child).trim()}\n\n`
      : html.slice(at.startOffset, at.endOffset);
  });
  const title = titled ? inside(first).trim() : 'Note';
  return directive(
    'admonition',
    title,
    body
      .join('')
      .replace(/^[ \t]+/gm, '')
      .trim(),
    node,
    ['class', 'name'],
  );
}

/** The tags that GitHub shows as text. */
const filteredTags =
  /<(?=\/?(?:iframe|noembed|noframes|plaintext|script|style|textarea|title|xmp)[\s/>])/gi;

const imageOptions = ['alt', 'class', 'height', 'width', 'align', 'name'];

export function htmlExtension(node: Html, reader: Reader, scope: Scope): Content[] {
  reader.scopes.set(node, scope);
  if (reader.settings.gfmOnly) node.value = node.value.replace(filteredTags, '&lt;');
  const images = reader.uses('html_image') && /^\s*<img\s/i.test(node.value);
  const admonitions =
    reader.uses('html_admonition') && /^\s*<div\s[^>]*admonition[^]*<\/div>/i.test(node.value);
  if ((!images && !admonitions) || excessInHtml(node.value)) return [node];

  const made: MystDirective[] = [];
  const {childNodes} = parse5().parseFragment(node.value, {sourceCodeLocationInfo: true});
  for (const child of childNodes.filter(isShown)) {
    if (admonitions && isElement(child, 'div') && hasClass(child, 'admonition')) {
      made.push(admonition(child, node.value));
    } else if (images && isElement(child, 'img') && isPlainImage(child)) {
      made.push(directive('image', attributeOf(child, 'src')!, '', child, imageOptions));
    } else {
      return [node];
    }
  }
  return made
    .flatMap((one) => runDirective({...one, position: node.position}, reader, scope))
    .flatMap((result) => (result.type === 'paragraph' ? result.children : result));
}

/**
 * Whether the `image` directive has an option for every attribute. If not, the tag stays HTML and
 * keeps them.
 */
const isPlainImage = (node: Dom.Element): boolean =>
  !!attributeOf(node, 'src') &&
  node.attrs.every(({name}) => name === 'src' || imageOptions.includes(name));
