// The reference pages, made from the plugin's own declarations. Those are no part of its public API.
import {defineDirective, defineExtension} from 'docusaurus-myst';
import {describeOption, groupsOf} from './entries.js';
import load from './load.cjs';

const code = (text) => `\`\`${text.includes('`') ? ` ${text} ` : text}\`\``;
const codes = (names) => [...new Set(names)].map(code).join(', ');
const entry = (term, ...lines) => `${term}\n: ${lines.filter(Boolean).join('\n\n  ')}\n`;
const fence = (opening, body) => `~~~~{${opening}\n${body.trimEnd()}\n~~~~\n`;

/** Groups items by a key, in the order in which the keys first occur. */
function groupBy(items, keyOf) {
  const groups = new Map();
  for (const item of items) groups.set(keyOf(item), [...(groups.get(keyOf(item)) ?? []), item]);
  return [...groups.values()];
}

const choicesOf = (type) =>
  Array.isArray(type) ? ` One of ${codes(type.filter(Boolean).map(String))}.` : '';

/** One table for directives that share an example, with a row for the options that do the same. */
function optionTable(extension, specs) {
  const options = specs.flatMap((spec) =>
    Object.entries(spec.options ?? {}).map(([name, type]) => ({
      name,
      owner: spec.name,
      text: `${describeOption(extension, spec, name)}${choicesOf(type)}${type === 'flag' ? ' (Flag.)' : ''}`,
    })),
  );
  const rows = groupBy(options, ({text}) => text).map((alike) => {
    const owners = new Set(alike.map(({owner}) => owner));
    const only = owners.size < specs.length ? ` Only for ${codes(owners)}.` : '';
    return `| ${codes(alike.map(({name}) => name))} | ${alike[0].text}${only} |`;
  });
  const table = ['| Option | What it does |', '|---|---|', ...rows].join('\n');
  return rows.length > 0 ? fence('dropdown} Options', table) : '';
}

function specTable(specs) {
  const rows = specs.map(({name, aliases = [], description, argument}) => {
    const label = argument?.required ? 'Argument' : 'Optional argument';
    const text = [description, argument?.description && `*${label}:* ${argument.description}`];
    return `| ${codes([name, ...aliases])} | ${text.join(' ').replaceAll('|', '\\|')} |`;
  });
  return ['| Name | What it is |', '|---|---|', ...rows, ''].join('\n');
}

function group(extension, {specs, source, gives}) {
  const names = specs.map(({name}) => name);
  return [
    `### ${names.length > 4 ? `${codes(names.slice(0, 2))} and others` : codes(names)}\n`,
    specTable(specs),
    gives ? `~~~~markdown\n${source}~~~~\n\n*Result:* ${gives}\n` : fence('example}', source),
    optionTable(extension, specs),
  ];
}

/** The headings of the extensions that have only options, and so declare no title. */
const titles = {
  abbreviations: 'Text',
  apidoc: 'Generated API pages',
  'autodoc-typehints': 'Type hints (sphinx-autodoc-typehints)',
  extlinks: 'References',
  gettext: 'Translations',
  jupytext: 'Notebooks',
  napoleon: 'Docstrings (napoleon)',
  numpydoc: 'Docstrings (numpydoc)',
  'python-packages': 'Python objects from source',
  requirejs: 'Notebooks',
  'source-links': 'Links to source',
  'static-files': 'Scripts and style sheets',
  widgets: 'Notebooks',
};

const titleOf = ({name, title = titles[name] ?? name}) => title;

/** A section for each title among the extensions, with what `describe` gives for them. */
const sections = (extensions, describe) =>
  groupBy(extensions, titleOf)
    .sort(([a], [b]) => titleOf(a).localeCompare(titleOf(b)))
    .flatMap((alike) => {
      const parts = alike.flatMap(describe);
      return parts.length > 0 ? [`## ${titleOf(alike[0])}\n`, ...parts] : [];
    });

const specSections = (extensions, member) =>
  sections(extensions, (extension) =>
    groupsOf(extension, member).flatMap((one) => group(extension, one)),
  );

const optionEntry = ([name, {kind, initial, help, scope}]) =>
  `(option-${name})=\n` +
  entry(
    code(name),
    help,
    `*Takes* ${kind.expected}. *Default:* ${code(JSON.stringify(initial))}.${scope === 'site' ? ' Not for front matter.' : ''}`,
  );

/** Options stay in the order of their declarations, since the help of one may build on the one before. */
function optionSections({extensions, schema}) {
  const entriesOf = ({settings = {}}) =>
    schema.entries().filter(([name]) => Object.hasOwn(settings, name));
  const ofExtensions = new Set(extensions.flatMap(entriesOf).map(([name]) => name));
  return [
    '## General\n',
    ...schema
      .entries()
      .filter(([name]) => !ofExtensions.has(name))
      .map(optionEntry),
    ...sections(extensions, (extension) => entriesOf(extension).map(optionEntry)),
  ];
}

const described = (all) =>
  Object.entries(all)
    .sort(([a], [b]) => a.localeCompare(b))
    .map(([name, help]) => entry(code(name), help));

/** The directives of the examples that only some projects have. Their extensions would change the other pages. */
function borrowedDirectives(extensions) {
  return extensions
    .filter(({enabled}) => enabled)
    .flatMap((extension) => groupsOf(extension, 'directives'))
    .flatMap(({specs, gives}) => (gives ? [] : specs));
}

export async function reference() {
  const {builtIn} = await load('hosts/registry.js');
  const {syntaxExtensions} = await load('base/settings/myst-parser.js');
  const lists = {
    directives: specSections(builtIn.extensions, 'directives'),
    roles: specSections(builtIn.extensions, 'roles'),
    options: optionSections(builtIn),
    extensions: described(syntaxExtensions),
    warnings: described(builtIn.warnings),
  };
  const list = defineDirective({
    name: 'reference',
    argument: {type: Object.keys(lists), required: true},
    body: 'none',
    run: ({argument}, {parseBlocks}) => parseBlocks(lists[argument].join('\n')),
  });
  return defineExtension({
    name: 'reference',
    directives: [list, ...borrowedDirectives(builtIn.extensions)],
  });
}
