import {classNames, element, paragraph, target, type Children} from '../../base/tree/build.js';
import {
  captioned,
  numberingOptions,
  type Counter,
  type Numbering,
} from '../../base/tree/caption.js';
import type {Content} from '../../base/tree/nodes.js';
import {defineDirective} from '../../core/extension/index.js';
import {imageOptions, picture} from './image.js';

declare module 'unist' {
  interface Data {
    /** On the image of a figure: what to leave out, should its URL be the label of a notebook cell. */
    cellParts?: {removeInput: boolean; removeOutput?: boolean};
  }
}

export const align = ['left', 'center', 'right'] as const;

/** Reads `figwidth`. The value `image` asks for the image's own width, and gives nothing. */
export function figureWidth(value: string): string | undefined {
  if (value.toLowerCase() === 'image') return undefined;
  const match = /^(\d+(?:\.\d+)?|\.\d+) ?([a-z]+|%)?$/.exec(value.trim());
  if (!match) throw new Error('expected a length, a percentage or "image"');
  return match[1]! + (match[2] ?? 'px');
}

/** Reads mystmd's `kind` option as the counter that numbers the figure. An unknown kind counts as a figure. */
function kind(value: string): Counter {
  if (value === 'table') return value;
  return value === 'code' ? 'code-block' : 'figure';
}

interface Layout extends Numbering {
  kind?: Counter;
  align?: string;
  width?: string;
  className?: string;
}

/** Makes a figure. The first node of `text` is the caption if it is a paragraph, and the rest is the legend. */
export function figure(content: Children, text: Content[], layout: Layout): Content {
  const at = text.findIndex((node) => node.type !== 'mystTarget');
  const first = text[at];
  const caption = first?.type === 'paragraph' ? [...text.slice(0, at), ...first.children] : [];
  const legend = first?.type === 'paragraph' ? text.slice(at + 1) : text;
  const props = {
    className: classNames('myst-figure', layout.align && `align-${layout.align}`, layout.className),
    style: layout.width ? {width: layout.width} : undefined,
  };
  return captioned(layout.kind ?? 'figure', caption, layout, (shown) =>
    element('figure', props, [
      content,
      text.length > 0 &&
        element('figcaption', {}, [
          shown && paragraph(shown),
          legend.length > 0 && element('div', {className: 'myst-legend'}, legend),
        ]),
    ]),
  );
}

function isPicture(node: Content): boolean {
  if (node.type === 'text') return node.value.trim() === '';
  if (node.type === 'html') return /^<img\b/i.test(node.value);
  if (node.type === 'image' || (node.type === 'mystElement' && node.tag === 'img')) return true;
  return node.type === 'mystTarget' || ('children' in node && node.children.every(isPicture));
}

/** Splits the body of a figure that names no image into what it shows, and its caption and legend. */
function splitBody(body: Content[]): [content: Content[], text: Content[]] {
  const at = body.findIndex((node) => node.type === 'paragraph' && !isPicture(node));
  return at < 0 ? [body, []] : [body.slice(0, at), body.slice(at)];
}

export const figureDirectives = [
  defineDirective({
    name: 'figure',
    description: 'A numbered image, whose first paragraph is its caption and the rest its legend.',
    argument: {description: 'The path or URL of the image. Without one, the body starts with it.'},
    options: {
      ...imageOptions,
      ...numberingOptions,
      align,
      figwidth: figureWidth,
      figclass: 'classes',
      figname: 'text',
      kind,
      'no-subfigures': 'flag',
      'remove-input': 'flag',
      'remove-output': 'flag',
      placeholder: 'text',
    },
    run({argument, options, parseBody}, context) {
      const layout = {...options, width: options.figwidth, className: options.figclass};
      const label = options.figname && target(options.figname);
      if (argument) {
        const image = picture(argument, options, context);
        const {'remove-input': removeInput = true, 'remove-output': removeOutput} = options;
        if (argument.startsWith('#'))
          image.data = {...image.data, cellParts: {removeInput, removeOutput}};
        return [label, figure(image, parseBody(), layout)];
      }
      const [content, text] = splitBody(parseBody());
      if (content.length === 0) context.warn('directive_parse', '"figure" has no image');
      const className = classNames(
        options.figclass,
        options.class,
        options['no-subfigures'] && 'myst-figure-whole',
      );
      return [label, figure(content, text, {...layout, className})];
    },
  }),
  defineDirective({
    name: 'figure-md',
    description: 'A figure whose body is a Markdown or HTML image, then a caption.',
    argument: {description: 'A label for the figure.'},
    options: {...numberingOptions, align, width: figureWidth, class: 'classes'},
    run({argument, options, parseBody}, context) {
      const [content, text] = splitBody(parseBody());
      if (content.length === 0 || text.length === 0) {
        context.warn('directive_body', '"figure-md" takes an image, a blank line and a caption');
      }
      const layout = {...options, className: options.class};
      return [argument && target(argument), figure(content, text, layout)];
    },
  }),
];
