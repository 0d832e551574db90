/** `sphinx.ext.inheritance_diagram`. */
import {defineDirective, defineExtension} from '../../core/extension/index.js';
import {domains} from '../domains/index.js';
import {graphNode, graphviz} from '../graphviz/index.js';
import {pythonPackages} from '../python-packages/index.js';
import {ancestry, classesNamed, subclassesOf} from './classes.js';
import {dotOf} from './dot.js';
import {settings} from './settings.js';

const diagram = defineDirective({
  name: 'inheritance-diagram',
  aliases: ['autoapi-inheritance-diagram'],
  description: 'Draws Python classes with their ancestors. Each box links to its class.',
  argument: {type: 'list', required: true, description: 'Names of classes and modules.'},
  options: {
    parts: 'integer',
    caption: 'text',
    'top-classes': 'list',
    'private-bases': 'flag',
    'include-subclasses': 'flag',
  },
  body: 'none',
  run({argument: names, options, parseOption}, context) {
    const named = names.flatMap((name) => classesNamed(name, context));
    const below = options['include-subclasses']
      ? named.flatMap((cls) => subclassesOf(cls, context))
      : [];
    const entries = ancestry([...named, ...below], {
      showsPrivate: options['private-bases'],
      tops: options['top-classes'] ?? [],
    });
    if (entries.size === 0) return context.paragraph(context.inlineCode(names.join(' ')));
    return graphNode(
      {
        dot: dotOf(entries, options.parts ?? 0, context.settings),
        alt: `Inheritance diagram of ${names.join(', ')}`,
        caption: parseOption('caption'),
        linkTo: (target, text, props) =>
          context.reference({role: 'py:class', target, explicit: true, props, otherwise: []}, text),
      },
      context,
    );
  },
});

export const inheritanceDiagram = defineExtension({
  name: 'inheritance-diagram',
  title: 'Inheritance diagrams',
  needs: [domains, graphviz, pythonPackages],
  settings,
  directives: [diagram],
});
