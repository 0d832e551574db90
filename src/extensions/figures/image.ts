import {classNames} from '../../base/tree/build.js';
import type {Inline} from '../../base/tree/nodes.js';
import {unbroken} from '../../base/tree/text.js';
import {defineDirective, type Context, type Directive} from '../../core/extension/index.js';

function percentage(value: string): number {
  const digits = /^(\d+(?:\.\d+)?) ?%?$/.exec(value.trim())?.[1];
  if (!digits) throw new Error('expected a percentage, such as "50%"');
  return Number(digits);
}

export const imageOptions = {
  alt: 'text',
  title: 'text',
  width: 'length',
  height: 'length',
  scale: percentage,
  target: 'text',
  loading: ['embed', 'link', 'lazy'],
  class: 'classes',
} as const;

type ImageOptions = Directive<typeof imageOptions>['options'];

function sizeOf({width, height, scale = 100}: ImageOptions): Record<string, string> | undefined {
  // The size of the file is not known here, and `zoom` scales whatever it is.
  if (!width && !height) return scale === 100 ? undefined : {zoom: `${scale}%`};
  const scaled = (length = 'auto'): string =>
    length.replace(/^[\d.]+/, (amount) => String(+((Number(amount) * scale) / 100).toFixed(3)));
  return {width: scaled(width), height: scaled(height)};
}

/** reStructuredText has a backslash before each space of a URL. */
const urlOf = (written: string, {markup}: Context): string =>
  markup === 'rst' ? unbroken(written).replaceAll('\\ ', ' ') : unbroken(written);

function linked(image: Inline, target: string, context: Context): Inline {
  // In reStructuredText, name_ and `two words`_ are references to named targets.
  const isNamed = context.markup === 'rst' && /^(`.+`|[\w.-]+)_$/.test(target);
  const [reference] = isNamed ? context.parseInline(target) : [];
  if (reference && 'children' in reference) return {...reference, children: [image]};
  return context.link(urlOf(target, context), image);
}

/** The image of an `image` or `figure` directive. */
export function picture(
  written: string,
  options: ImageOptions,
  context: Context,
  align?: string,
): Inline {
  const url = urlOf(written, context);
  const image = context.image(url, {
    alt:
      (options.alt && context.reword(options.alt)) ??
      (url.startsWith('data:') ? '' : url.split('/').at(-1)),
    title: options.title,
    className: classNames('myst-image', align && `align-${align}`, options.class),
    style: sizeOf(options),
  });
  return options.target ? linked(image, options.target, context) : image;
}

export const image = defineDirective({
  name: 'image',
  description: 'An image, with its size, alignment and link.',
  argument: {required: true, description: 'The path or URL of the image.'},
  options: {...imageOptions, align: ['left', 'center', 'right', 'top', 'middle', 'bottom']},
  body: 'none',
  run: ({argument, options}, context) => picture(argument, options, context, options.align),
});
