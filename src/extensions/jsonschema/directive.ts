import path from 'node:path';
import {isTrue} from '../../base/jinja/values.js';
import {asFlag, isRecord} from '../../base/settings/data.js';
import {link, paragraph} from '../../base/tree/build.js';
import {splitFragment} from '../../base/tree/urls.js';
import {defineDirective} from '../../core/extension/index.js';
import {loadSchema} from './load.js';
import {atPointer, paths, placesAt, type Place} from './paths.js';
import {Marked} from './rows.js';
import {defaultFlags, sectionOf} from './sections.js';

function onOrOff(value: string): boolean {
  const result = asFlag(value.trim() || true);
  if (result === undefined) throw new Error('expected "on", "off", "true", "false" or nothing');
  return result;
}

export const jsonschema = defineDirective({
  name: 'jsonschema',
  description: 'A JSON Schema as a table, under its title as a heading.',
  argument: {
    description:
      'A JSON or YAML file, or a Python variable, in place of the body. `#/path` picks a part.',
  },
  options: {
    lift_title: onOrOff,
    lift_description: onOrOff,
    lift_definitions: onOrOff,
    auto_target: onOrOff,
    auto_reference: onOrOff,
    hide_key: paths,
    hide_key_if_empty: paths,
    pass_unmodified: paths,
    encoding: 'text',
    timeout: 'text',
  },
  body: 'text',
  run({argument, options, body}, context) {
    if (/^https?:/.test(argument)) {
      context.warn('not_supported', `"${argument}" is not fetched; save it beside the page`);
      return paragraph(link(argument, argument));
    }
    const [name, pointer = ''] = splitFragment(argument);
    const loaded = loadSchema(name, {body, encoding: options.encoding}, context);
    if (loaded === undefined) return [];
    const whole = atPointer(loaded, pointer);
    if (!isRecord(whole)) throw new Error('the schema is not an object');

    const places = (all: string[][] = []): Place[] => all.flatMap((one) => placesAt(whole, one));
    for (const {holder, key} of places(options.hide_key)) Reflect.deleteProperty(holder, key);
    for (const {holder, key} of places(options.hide_key_if_empty))
      if (!isTrue(holder[key])) Reflect.deleteProperty(holder, key);
    for (const {holder, key} of places(options.pass_unmodified))
      if (typeof holder[key] === 'string') holder[key] = new Marked(holder[key]);

    const flags = {...defaultFlags, ...context.settings.jsonschemaOptions, ...options};
    const fileName = path.basename(name || context.origin.file);
    return sectionOf(whole, pointer, {whole, fileName, flags, context});
  },
});
