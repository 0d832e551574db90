import {classNames, element} from '../../base/tree/build.js';
import type {Content} from '../../base/tree/nodes.js';
import {childrenOf, isTag} from '../../base/tree/walk.js';
import {defineDirective} from '../../core/extension/index.js';
import {figure} from '../figures/index.js';
import {areaOf, gridAreas} from './layout.js';

const screens = ['sm', 'lg', 'xl', 'xxl'] as const;

/** The alternative text of an image, or of a link around one. Any other node has none. */
function altOf(node: Content): string | undefined {
  if (node.type === 'image') return node.alt ?? '';
  if (isTag(node, 'img')) return String(node.props.alt ?? '');
  const [only, other] = childrenOf(node);
  return only && !other && node.type !== 'paragraph' ? altOf(only) : undefined;
}

const isImage = (node: Content): boolean => altOf(node) !== undefined;

/** A paragraph that has nothing but images stands for those images. */
function unwrapped(node: Content): Content[] {
  if (node.type !== 'paragraph') return [node];
  const shown = node.children.filter((one) => one.type !== 'text' || one.value.trim());
  return shown.every(isImage) ? shown : [node];
}

export const subfigure = defineDirective({
  name: 'subfigure',
  description: 'A numbered figure whose body is several images, laid out in a grid, and a caption.',
  argument: {description: 'A number of columns, or rows of letters such as `AA|BC`.'},
  options: {
    'layout-sm': 'text',
    'layout-lg': 'text',
    'layout-xl': 'text',
    'layout-xxl': 'text',
    subcaptions: ['above', 'below'],
    width: 'length',
    align: ['left', 'center', 'right'],
    gap: 'length',
    'class-grid': 'classes',
    'class-area': 'classes',
  },
  run({argument, options, parseBody}) {
    const body = parseBody().flatMap(unwrapped);
    const images = body.filter(isImage);
    if (images.length === 0) throw new Error('it has no images');

    // The style sheet chooses among these by the width of the screen.
    const style: Record<string, string | undefined> = {
      '--myst-areas': gridAreas(argument || '1', images.length),
      gap: options.gap,
    };
    for (const screen of screens) {
      const layout = options[`layout-${screen}`];
      if (layout) style[`--myst-areas-${screen}`] = gridAreas(layout, images.length);
    }
    const areas = images.map((image, index) => {
      const alt = altOf(image);
      const caption = alt && element('span', {className: 'myst-subcaption'}, alt);
      return element('div', {className: options['class-area'], style: {gridArea: areaOf(index)}}, [
        options.subcaptions === 'above' && caption,
        image,
        options.subcaptions === 'below' && caption,
      ]);
    });
    const className = classNames('myst-subfigure-grid', options['class-grid']);
    const text = body.filter((node) => !isImage(node));
    return figure(element('div', {className, style}, areas), text, options);
  },
});
