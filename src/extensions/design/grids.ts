import {classNames, component} from '../../base/tree/build.js';
import {defineDirective} from '../../core/extension/index.js';
import {buildCard, cardOptions} from './cards.js';
import {columns, gutter, margin, padding} from './options.js';

const grid = defineDirective({
  name: 'grid',
  description: 'Lays out its items in columns, whose number can follow the width of the screen.',
  argument: {
    type: columns,
    description: 'The number of columns: one value, or four from the narrowest screen up.',
  },
  options: {
    gutter,
    margin,
    padding,
    outline: 'flag',
    reverse: 'flag',
    'class-container': 'classes',
    'class-row': 'classes',
  },
  run: ({argument, options, parseBody}) =>
    component(
      'Grid',
      {
        columns: argument || undefined,
        reverse: options.reverse,
        className: classNames(
          options.margin,
          options.padding,
          options.outline && 'sd-border-1',
          options['class-container'],
        ),
        rowClassName: classNames(options.gutter, options['class-row']),
      },
      parseBody(),
    ),
});

export const gridItem = defineDirective({
  name: 'grid-item',
  description: 'One cell of a `grid`.',
  options: {
    columns,
    margin,
    padding,
    'child-direction': ['column', 'row'],
    'child-align': ['start', 'end', 'center', 'justify', 'spaced'],
    outline: 'flag',
  },
  run: ({options, parseBody}) =>
    component(
      'Grid/Item',
      {
        columns: options.columns,
        className: classNames(
          options['child-direction'] === 'row' && 'sd-d-flex-row',
          options['child-align'] && `sd-align-major-${options['child-align']}`,
          options.margin,
          options.padding,
          options.outline && 'sd-border-1',
        ),
      },
      parseBody(),
    ),
});

const gridItemCard = defineDirective({
  name: 'grid-item-card',
  description: 'A cell of a `grid` that a `card` fills.',
  argument: {description: 'The title.'},
  options: {...cardOptions, columns, margin, padding, 'class-item': 'classes'},
  run(directive, context) {
    const {options} = directive;
    const className = classNames(options.margin, options.padding, options['class-item']);
    const card = buildCard(directive, context);
    const item = component('Grid/Item', {columns: options.columns, className}, card);
    return Object.assign(item, {data: card.data});
  },
});

export const gridDirectives = [grid, gridItem, gridItemCard];
