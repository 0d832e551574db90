/** sphinx-config-options: the `config` domain, whose objects are named `scope:key`. */
import {component, element, inlineCode} from '../../base/tree/build.js';
import {defineDirective, defineRole, type Domain} from '../../core/extension/index.js';
import {word} from './words.js';

const defaultScope = 'server';

/** Each option that describes the key, with its label, in the order in which they are shown. */
const fields = {
  type: 'configType',
  default: 'configDefault',
  defaultdesc: 'configDefault',
  initialvaluedesc: 'configInitialValue',
  liveupdate: 'configLiveUpdate',
  condition: 'configCondition',
  readonly: 'configReadOnly',
  resource: 'configResource',
  managed: 'configManaged',
  required: 'configRequired',
  scope: 'configScope',
} as const;

export const configOption = defineDirective({
  name: 'config:option',
  description: 'Describes a configuration key, with its details folded away.',
  argument: {required: true, description: 'The key, and then its scope, by default `server`.'},
  options: Object.fromEntries(
    ['shortdesc', ...Object.keys(fields)].map((name) => [name, 'text' as const]),
  ),
  run({argument, options, parseOption, parseBody}, context) {
    const [key = '', scope = defaultScope] = argument.split(/\s+/);
    const name = `${scope}:${key}`;
    const title = [inlineCode(key), options.shortdesc && [' ', parseOption('shortdesc')]];
    const rows = Object.entries(fields)
      .filter(([option]) => options[option])
      .map(([option, label]) => [
        element('dt', {}, word(label)),
        element('dd', {}, parseOption(option)),
      ]);
    const details = rows.length > 0 && element('dl', {className: 'myst-fields'}, rows);
    return [
      context.target(name, {kind: 'config:option', id: name}),
      component('Dropdown', {className: 'myst-config-option'}, [details, parseBody()], {title}),
    ];
  },
});

export const configOptionRole = defineRole({
  name: 'config:option',
  description: 'Links to a configuration key, given as `scope:key` or as a key of `server`.',
  run({title, target}, context) {
    const name = target.includes(':') ? target : `${defaultScope}:${target}`;
    const shown = inlineCode(title ?? name.slice(name.indexOf(':') + 1));
    return context.reference({role: 'config:option', target: name, explicit: true}, shown);
  },
});

export const configDomain: Domain = {name: 'config', roles: {option: ['option']}};
