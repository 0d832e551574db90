import {classNames, element, paragraph, withProps} from '../../base/tree/build.js';
import type {Content} from '../../base/tree/nodes.js';
import {
  defineDirective,
  defineRole,
  type Context,
  type Directive,
} from '../../core/extension/index.js';
import {linkTo, type LinkType} from './links.js';
import {alignments, colors} from './options.js';

const buttonOptions = {
  color: colors,
  outline: 'flag',
  align: alignments,
  expand: 'flag',
  'click-parent': 'flag',
  tooltip: 'text',
  shadow: 'flag',
  'ref-type': ['any', 'ref', 'doc', 'myst'],
  class: 'classes',
} as const;

function button(
  {argument, options, body}: Directive<typeof buttonOptions>,
  context: Context,
  type: LinkType,
): Content {
  const {color = 'secondary', outline, align} = options;
  const className = classNames(
    'button sd-btn',
    `sd-btn-${outline ? 'outline-' : ''}${color}`,
    options.expand && 'button--block',
    options['click-parent'] && 'sd-stretched-link',
    options.shadow && 'sd-shadow-sm',
    options.class,
  );
  const text = body.value.trim() && context.parseInline(body);
  const line = paragraph(
    linkTo(context, type, argument, text, {className, title: options.tooltip}),
  );
  return align ? withProps(line, {className: `sd-text-${align}`}) : line;
}

export const buttonDirectives = [
  defineDirective({
    name: 'button-link',
    description: 'A link to a URL, shown as a button with the body as its text.',
    argument: {required: true, description: 'The URL.'},
    options: buttonOptions,
    run: (directive, context) => button(directive, context, 'url'),
  }),
  defineDirective({
    name: 'button-ref',
    description: 'A reference, shown as a button with the body as its text.',
    argument: {required: true, description: 'The label, page or other target.'},
    options: buttonOptions,
    run: (directive, context) => button(directive, context, directive.options['ref-type'] ?? 'any'),
  }),
];

export const buttonRole = defineRole({
  name: 'button',
  description: 'A link shown as a button, written `text <destination>` as in mystmd.',
  run({content, title, target}, context) {
    const props = {className: 'button sd-btn sd-btn-primary'};
    const link = linkTo(context, 'myst', target, title, props);
    // In mystmd, words without a destination are a button that leads nowhere.
    if (link.type === 'mystReference' && !content.includes('<'))
      link.otherwise ??= [element('span', props, content)];
    return link;
  },
});
