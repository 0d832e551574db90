import {classNames, component, subject, withProps} from '../../base/tree/build.js';
import type {MystComponent, Source} from '../../base/tree/nodes.js';
import {unbroken} from '../../base/tree/text.js';
import {wordsIn} from '../../base/tree/walk.js';
import {defineDirective, type Context, type Directive} from '../../core/extension/index.js';
import {linkTo} from './links.js';
import {alignments, margin} from './options.js';

export const cardOptions = {
  width: ['auto', '25%', '50%', '75%', '100%'],
  'text-align': alignments,
  'img-top': unbroken,
  'img-bottom': unbroken,
  'img-background': unbroken,
  'img-alt': 'text',
  link: 'text',
  'link-type': ['url', 'any', 'ref', 'doc'],
  'link-alt': 'text',
  shadow: ['none', 'sm', 'md', 'lg'],
  'class-card': 'classes',
  'class-header': 'classes',
  'class-body': 'classes',
  'class-title': 'classes',
  'class-footer': 'classes',
  'class-img-top': 'classes',
  'class-img-bottom': 'classes',
  // mystmd's.
  header: 'text',
  footer: 'text',
  url: 'text',
} as const;

/** The header ends at the first line of `^^^`, and the footer starts at the last line of `+++`. */
function splitBody({value, file, line}: Source): {header?: Source; body: Source; footer?: Source} {
  const lines = value.split('\n');
  const part = (from: number, to?: number): Source => ({
    value: lines.slice(from, to).join('\n'),
    file,
    line: line + from,
  });
  const start = lines.findIndex((text) => /^\^{3,}\s*$/.test(text)) + 1;
  const end = lines.findLastIndex((text) => /^\+{3,}\s*$/.test(text));
  return {
    header: start > 0 ? part(0, start - 1) : undefined,
    body: part(start, end >= start ? end : undefined),
    footer: end >= start ? part(end + 1) : undefined,
  };
}

export function buildCard(
  directive: Directive<typeof cardOptions>,
  context: Context,
): MystComponent {
  const {options} = directive;
  const parts = splitBody(directive.body);
  const edge = (name: 'header' | 'footer') => [
    options[name] && directive.parseOption(name),
    parts[name] && context.parseBlocks(parts[name]),
  ];
  const image = (path?: string, className?: string) =>
    path && context.image(path, {alt: options['img-alt'] ?? '', className});

  const title = directive.parseArgument();
  const header = edge('header');
  const body = context.parseBlocks(parts.body);
  const target = options.link ?? options.url;
  const card = component(
    'Card',
    {
      className: classNames(
        options.width && `sd-w-${options.width.replace('%', '')}`,
        options.shadow && `sd-shadow-${options.shadow}`,
        options['text-align'] && `sd-text-${options['text-align']}`,
        options['class-card'],
      ),
      headerClassName: options['class-header'],
      titleClassName: options['class-title'],
      bodyClassName: options['class-body'],
      footerClassName: options['class-footer'],
    },
    body,
    {
      background: image(options['img-background']),
      top: image(options['img-top'], options['class-img-top']),
      header,
      title,
      footer: edge('footer'),
      bottom: image(options['img-bottom'], options['class-img-bottom']),
      link:
        target &&
        linkTo(context, options['link-type'] ?? 'url', target, options['link-alt'], {
          className: 'sd-stretched-link',
        }),
    },
  );
  return subject(card, {title: wordsIn(title)});
}

const card = defineDirective({
  name: 'card',
  description:
    'A box with a title, and optionally a header before `^^^`, a footer after `+++`, images and a link.',
  argument: {description: 'The title.'},
  options: {...cardOptions, margin},
  run: (directive, context) =>
    withProps(buildCard(directive, context), {className: directive.options.margin}),
});

const carousel = defineDirective({
  name: 'card-carousel',
  description: 'One row of cards that scrolls sideways.',
  argument: {type: 'integer', required: true, description: 'How many cards show at once.'},
  run({argument, parseBody}) {
    if (argument < 1 || argument > 12) throw new Error(`"${argument}" is not from 1 to 12`);
    return component('Carousel', {columns: argument}, parseBody());
  },
});

export const cardDirectives = [card, carousel];
