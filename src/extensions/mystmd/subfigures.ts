/** mystmd's subfigures: each image or figure inside a figure gets a letter, and a label such as `waves-a`. */
import type {Root} from 'mdast';
import {element, paragraph, subject, target} from '../../base/tree/build.js';
import type {Content, MystElement} from '../../base/tree/nodes.js';
import {childrenOf, isImage, isTag, rewrite, wordsIn} from '../../base/tree/walk.js';

const isPart = (node: Content): boolean => isImage(node) || isTag(node, 'figure');

const isFiller = (node: Content): boolean =>
  node.type === 'mystTarget' || (node.type === 'text' && !node.value.trim());

/** The children of the figure, with the images taken out of paragraphs that have nothing else. */
const contentOf = ({children}: MystElement): Content[] =>
  children.flatMap((node) =>
    node.type === 'paragraph' && node.children.every((one) => isImage(one) || isFiller(one))
      ? node.children.filter(({type}) => type !== 'text')
      : node,
  );

/** The text of a Markdown image is its caption. A directive's `alt` is not, as it defaults to the file's name. */
function asFigure(node: Content): MystElement {
  if (isTag(node, 'figure')) return node;
  const {alt, className} = isTag(node, 'img')
    ? node.props
    : {...node.data?.props, alt: 'alt' in node && node.alt};
  const caption = !String(className).includes('myst-image') && typeof alt === 'string' && alt;
  return element('figure', {className: 'myst-figure'}, [
    node,
    element('figcaption', {}, paragraph(caption)),
  ]);
}

function lettered(node: Content, part: string, counter: string | undefined): Content {
  const figure = asFigure(node);
  if (!figure.children.some((one) => isTag(one, 'figcaption')))
    figure.children.push(element('figcaption'));
  const caption = figure.children.find((one) => isTag(one, 'figcaption'))!;
  const [first, ...rest] = caption.children;
  const hasText = first?.type === 'paragraph';
  const text = hasText ? childrenOf(first).filter(({type}) => type !== 'mystNumber') : [];
  const letter = element('span', {className: 'myst-number'}, `(${part}) `);
  caption.children = [paragraph([letter, text]), ...(hasText ? rest : caption.children)];
  return subject(figure, {title: wordsIn(text), counter, part});
}

export function applySubfigures(root: Root): void {
  rewrite(root, (node, parent) => {
    if (!isTag(node, 'figure') || String(node.props.className).includes('myst-figure-whole'))
      return;
    const content = contentOf(node);
    if (content.filter(isPart).length < 2) return;
    const before = parent.children[parent.children.indexOf(node) - 1];
    const label = before?.type === 'mystTarget' && before.kind === 'std:label' && before.name;
    let count = 0;
    node.children = content.flatMap((one, index) => {
      if (!isPart(one)) return one;
      const letter = String.fromCharCode(97 + (count++ % 26));
      const figure = lettered(one, letter, node.data?.subject?.counter);
      const isLabelled = content[index - 1]?.type === 'mystTarget';
      return label && !isLabelled && count <= 26 ? [target(`${label}-${letter}`), figure] : figure;
    });
    return undefined;
  });
}
