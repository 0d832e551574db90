/** Shorter ways to write sphinx-design's grids. */
import {classNames, component, element, withProps} from '../../base/tree/build.js';
import type {Content} from '../../base/tree/nodes.js';
import {defineDirective} from '../../core/extension/index.js';
import {gridItem} from '../design/index.js';

const border = 'sd-border-1';

const row = (children: Content[], className?: string | false): Content =>
  component('Grid', {className: classNames('sd-m-0 sd-p-0', className)}, children);

const infoCard = defineDirective({
  name: 'info-card',
  description: 'A card whose body is the items of a grid.',
  argument: {description: 'The title.'},
  run: ({parseArgument, parseBody}) =>
    component('Card', {}, row(parseBody()), {title: parseArgument()}),
});

const table = defineDirective({
  name: 'sd-table',
  description: 'A grid of `sd-row` and `sd-item`, whose `widths` are twelfths.',
  options: {
    widths: 'list',
    outline: 'flag',
    'row-outline': 'flag',
    'item-outline': 'flag',
    'row-class': 'classes',
  },
  run({options, parseBody}) {
    const rows = parseBody();
    for (const one of rows) {
      if (one.type !== 'mystComponent') continue;
      withProps(one, {
        className: classNames(options['row-outline'] && border, options['row-class']),
      });
      one.children
        .filter((item) => item.type === 'mystComponent')
        .forEach((item, index) => {
          const width = Number(options.widths?.[index]);
          if (width) item.props.columns = [width, width, width, width];
          if (options['item-outline']) withProps(item, {className: border});
        });
    }
    return element('div', {className: classNames('sd-mb-3', options.outline && border)}, rows);
  },
});

const tableRow = defineDirective({
  name: 'sd-row',
  description: 'A row of an `sd-table`.',
  options: {outline: 'flag'},
  run: ({options, parseBody}) => row(parseBody(), options.outline && border),
});

export const boxDirectives = [
  infoCard,
  table,
  tableRow,
  {...gridItem, name: 'sd-item', description: 'A cell of an `sd-row`.'},
];
