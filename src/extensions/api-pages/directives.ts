/** The directives that the generated pages use. */
import {element} from '../../base/tree/build.js';
import {walk} from '../../base/tree/walk.js';
import {defineDirective} from '../../core/extension/index.js';
import {namesIn, rowFor, summaryTable} from '../autosummary/index.js';
import {word} from './words.js';

const summary = defineDirective({
  name: 'api-summary',
  description: "A table of a module's objects of one kind, under a label in the reader's language.",
  argument: {
    type: ['modules', 'classes', 'functions', 'exceptions', 'variables'],
    required: true,
    description: 'The kind.',
  },
  body: 'text',
  run({argument, body}, context) {
    const rows = namesIn(body).map(([name, origin]) =>
      rowFor(name, origin, {nosignatures: true}, context),
    );
    return [element('p', {className: 'myst-rubric'}, word(argument)), summaryTable(rows, context)];
  },
});

const aliases = defineDirective({
  name: 'api-aliases',
  description:
    'Lets the object that its body describes, and its members, be linked to by other names too.',
  argument: {
    type: 'list',
    required: true,
    description: 'The full name of the object, and then its other names.',
  },
  run({argument: [home, ...others], parseBody}) {
    const body = parseBody();
    walk(body, (node) => {
      if (node.type !== 'mystTarget' || !`${node.name}.`.startsWith(`${home}.`)) return;
      node.aliases = [
        ...(node.aliases ?? []),
        ...others.map((other) => other + node.name.slice(home!.length)),
      ];
    });
    return body;
  },
});

export const directives = [summary, aliases];
