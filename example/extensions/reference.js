// The reference pages, made from the plugin's own declarations. Those are no part of its public API.
import {defineDirective} from 'docusaurus-myst';
import load from './load.cjs';

const code = (text) => `\`\`${text.includes('`') ? ` ${text} ` : text}\`\``;
const entry = (term, ...lines) => `${term}\n: ${lines.filter(Boolean).join('\n\n  ')}\n`;
const namesOf = ({name, aliases = []}) => [name, ...aliases].map(code).join(', ');

function typeOf(type) {
  if (Array.isArray(type)) return ` (${type.filter(Boolean).join(', ')})`;
  return typeof type === 'string' && type !== 'text' ? ` (${type})` : '';
}

function directiveEntry(spec) {
  const {argument, options = {}} = spec;
  const listed = Object.entries(options).map(([name, type]) => code(name) + typeOf(type));
  return entry(
    namesOf(spec),
    spec.description,
    argument?.description &&
      `*Argument${argument.required ? '' : ', optional'}:* ${argument.description}`,
    listed.length > 0 && `*Options:* ${listed.join(', ')}.`,
  );
}

const optionEntry = ([name, {kind, initial, help, scope}]) =>
  `(option-${name})=\n` +
  entry(
    code(name),
    help,
    `*Takes* ${kind.expected}. *Default:* ${code(JSON.stringify(initial))}.${scope === 'site' ? ' Not for front matter.' : ''}`,
  );

const families = (all, describe) =>
  Object.entries(all).flatMap(([title, specs]) => [`## ${title}\n`, ...specs.map(describe)]);

const described = (all) => Object.entries(all).map(([name, help]) => entry(code(name), help));

export async function reference() {
  const {directiveFamilies, roleFamilies} = await load('core/extension/built-in.js');
  const {schema, extensions} = await load('base/settings/core.js');
  const {warningTypes} = await load('base/warnings/types.js');
  const lists = {
    directives: families(directiveFamilies, directiveEntry),
    roles: families(roleFamilies, (spec) => entry(namesOf(spec), spec.description)),
    options: Object.entries(schema).map(optionEntry),
    extensions: described(extensions),
    warnings: described(warningTypes),
  };
  return defineDirective({
    name: 'reference',
    argument: {type: Object.keys(lists), required: true},
    body: 'none',
    run: ({argument}, {parseBlocks}) => parseBlocks(lists[argument].join('\n')),
  });
}
