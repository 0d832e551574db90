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

/** A section for each extension that has any `directives`, or any `roles`. */
const sections = (extensions, member, describe) =>
  extensions
    .filter((extension) => extension[member])
    .map(({name, title = name, [member]: specs}) => ({title, specs}))
    .sort((a, b) => a.title.localeCompare(b.title))
    .flatMap(({title, specs}) => [`## ${title}\n`, ...specs.map(describe)]);

const byName = ([a], [b]) => a.localeCompare(b);

const described = (all) =>
  Object.entries(all)
    .sort(byName)
    .map(([name, help]) => entry(code(name), help));

export async function reference() {
  const {builtIn} = await load('hosts/registry.js');
  const {syntaxExtensions} = await load('base/settings/myst-parser.js');
  const {extensions, schema, warnings} = builtIn;
  const lists = {
    directives: sections(extensions, 'directives', directiveEntry),
    roles: sections(extensions, 'roles', (spec) => entry(namesOf(spec), spec.description)),
    options: schema.entries().sort(byName).map(optionEntry),
    extensions: described(syntaxExtensions),
    warnings: described(warnings),
  };
  return defineDirective({
    name: 'reference',
    argument: {type: Object.keys(lists), required: true},
    body: 'none',
    run: ({argument}, {parseBlocks}) => parseBlocks(lists[argument].join('\n')),
  });
}
