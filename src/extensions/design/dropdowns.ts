import {classNames, component, element, subject} from '../../base/tree/build.js';
import {wordsIn} from '../../base/tree/walk.js';
import {defineDirective} from '../../core/extension/index.js';
import {octicon, unknownOcticon} from './icons.js';
import {colors, margin, type Color} from './options.js';
import {word} from './words.js';

const greys: Color[] = ['light', 'muted', 'dark', 'white', 'black'];

const dropdown = defineDirective({
  name: 'dropdown',
  description: 'Content that opens and closes at its title.',
  argument: {description: 'The title.'},
  options: {
    open: 'flag',
    color: colors,
    icon: 'text',
    margin,
    'class-container': 'classes',
    'class-title': 'classes',
    'class-body': 'classes',
    // Docusaurus's Details has an arrow and an animation of its own.
    chevron: ['right-down', 'down-up'],
    animate: ['fade-in', 'fade-in-slide-down'],
  },
  run({options, parseArgument, parseBody, originOf}, context) {
    const icon = options.icon && octicon(options.icon);
    if (options.icon && !icon) {
      context.warn('directive_option', unknownOcticon(options.icon), originOf('icon'));
    }
    const title = parseArgument();
    const body = parseBody();
    const node = component(
      'Dropdown',
      {
        open: options.open,
        color: options.color && greys.includes(options.color) ? 'secondary' : options.color,
        className: classNames(options.margin, options['class-container']),
        titleClassName: options['class-title'],
      },
      options['class-body'] ? element('div', {className: options['class-body']}, body) : body,
      {title: icon ? [icon, ' ', title.length > 0 ? title : word('details')] : title},
    );
    return subject(node, {title: wordsIn(title)});
  },
});

const toggle = defineDirective({
  name: 'toggle',
  description: 'Content that is hidden until the reader opens it, as in sphinx-togglebutton.',
  argument: {description: 'The title.'},
  options: {show: 'flag', id: 'text'},
  run({options, parseArgument, parseBody}) {
    const title = parseArgument();
    const node = component('Dropdown', {open: options.show}, parseBody(), {title});
    return subject(node, {title: wordsIn(title)});
  },
});

export const dropdownDirectives = [dropdown, toggle];
