/** The directives that show an index. Each has the labels that Sphinx gives its own page. */
import {target} from '../../base/tree/build.js';
import {defineDirective, type DirectiveSpec} from '../../core/extension/index.js';
import type {MystIndex} from './nodes.js';

const showing = (
  name: string,
  of: MystIndex['of'],
  description: string,
  labels: Record<string, string>,
  aliases?: string[],
): DirectiveSpec =>
  defineDirective({
    name,
    aliases,
    description,
    argument: {description: 'A heading to put above it.'},
    body: 'none',
    run: ({argument, parseArgument}) => [
      argument && {type: 'heading', depth: 2, children: parseArgument()},
      // A writer's own label of the same name wins.
      Object.entries(labels).map(([label, title]) => ({...target(label, {title}), weak: true})),
      {type: 'mystIndex', of},
    ],
  });

export const indexDirectives = [
  showing(
    'general-index',
    'terms',
    'Shows the index of all entries, glossary terms and described objects.',
    // Docusaurus has no search page of its own, and the index is the nearest thing to one.
    {genindex: 'Index', search: 'Search Page'},
    ['show-index', 'genindex'],
  ),
  showing('module-index', 'modules', 'Shows the index of Python modules.', {
    modindex: 'Module Index',
    'py-modindex': 'Python Module Index',
  }),
];
