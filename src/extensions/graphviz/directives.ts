import {squeeze} from '../../base/tree/names.js';
import type {Content} from '../../base/tree/nodes.js';
import {defineDirective, type Context, type Directive} from '../../core/extension/index.js';
import {graphNode} from './graph.js';

const graphOptions = {
  alt: 'text',
  caption: 'text',
  align: ['left', 'center', 'right'],
  layout: 'text',
  graphviz_dot: 'text',
} as const;

function graphOf(
  dot: string,
  {options, parseOption}: Directive<typeof graphOptions>,
  context: Context,
): Content {
  const {alt = squeeze(dot), align, layout = options.graphviz_dot} = options;
  return graphNode({dot, alt, align, layout, caption: parseOption('caption')}, context);
}

export const graphDirectives = [
  defineDirective({
    name: 'graphviz',
    description: 'A graph in the DOT language, drawn when the site is built.',
    argument: {description: 'A file that holds the graph, in place of the body.'},
    options: graphOptions,
    body: 'text',
    run(directive, context) {
      const {argument, body} = directive;
      if (Boolean(argument) === Boolean(body.value.trim()))
        throw new Error('it takes either a file or a body');
      const source = argument ? context.readFile(argument) : body;
      return source && graphOf(source.value, directive, context);
    },
  }),
  defineDirective({
    name: 'digraph',
    aliases: ['graph'],
    description: 'The statements of one graph: directed, or as `graph` undirected.',
    argument: {required: true, description: "The graph's name."},
    options: graphOptions,
    body: 'text',
    run(directive, context) {
      const {name, argument, body} = directive;
      return graphOf(`${name} ${argument} {\n${body.value}\n}`, directive, context);
    },
  }),
];
