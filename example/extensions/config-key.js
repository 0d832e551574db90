import {defineDirective, defineRole} from 'docusaurus-myst';

export const configKey = defineDirective({
  name: 'config-key',
  argument: {required: true},
  options: {type: ['string', 'number', 'boolean'], default: 'text'},
  run({argument: name, options, parseBody}, {element, inlineCode, target}) {
    const term = element('dt', {}, [
      inlineCode(name),
      options.type && ` (${options.type})`,
      options.default && [', by default ', inlineCode(options.default)],
    ]);
    return [
      target(name, {kind: 'config:key', id: `key-${name}`}),
      element('dl', {className: 'myst-terms'}, [term, element('dd', {}, parseBody())]),
    ];
  },
});

export const keyRole = defineRole({
  name: 'key',
  run: ({title, target}, {reference, inlineCode}) =>
    reference({role: 'config:key', target, explicit: true}, title ?? inlineCode(target)),
});
