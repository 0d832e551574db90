/** The options of autodoc's directives, and how `autodocDefaultOptions` adds to them. */
import {camelCase} from '../../base/settings/setting.js';
import type {OptionTypes} from '../../core/extension/index.js';
import type {AutodocOptions, Names, ObjectType} from './types.js';

const forAll = {'no-index': 'flag', noindex: 'flag', 'no-index-entry': 'flag'} as const;

const forValues = {...forAll, annotation: 'text', 'no-value': 'flag'} as const;

const forClasses = {
  ...forAll,
  members: 'text',
  'undoc-members': 'flag',
  'private-members': 'text',
  'special-members': 'text',
  'inherited-members': 'text',
  'exclude-members': 'text',
  'member-order': ['alphabetical', 'bysource', 'groupwise'],
  'show-inheritance': 'flag',
  'class-doc-from': ['both', 'class', 'init'],
} as const;

const forModules = {
  ...forClasses,
  'imported-members': 'flag',
  'ignore-module-all': 'flag',
  'no-value': 'flag',
  synopsis: 'text',
  platform: 'text',
  deprecated: 'flag',
} as const;

const withoutDefaults = new Set(['noindex', 'annotation', 'synopsis', 'platform', 'deprecated']);

function ownOptions(type: ObjectType): OptionTypes {
  if (type === 'module') return forModules;
  if (type === 'class' || type === 'exception') return forClasses;
  return type === 'data' || type === 'attribute' || type === 'type' ? forValues : forAll;
}

const defaultable = (type: ObjectType): string[] =>
  Object.keys(ownOptions(type)).filter((name) => !withoutDefaults.has(name));

/** Each option that can have a default also has a form that turns it off, such as `no-members`. */
export const optionsFor = (type: ObjectType): OptionTypes => ({
  ...ownOptions(type),
  ...Object.fromEntries(defaultable(type).map((name) => [`no-${name}`, 'flag'])),
});

/** Names have commas between them. In MyST they may also be a list in YAML's brackets. */
function namesIn(given: unknown): Names | undefined {
  if (given === undefined) return undefined;
  const text = String(given).trim();
  if (/^(|true|null)$/i.test(text)) return 'all';
  if (/^false$/i.test(text)) return undefined;
  return text.match(/[\p{L}\p{N}_.]+/gu) ?? [];
}

/** As in Sphinx, a default that is a list of names gives way to the option, unless that starts with `+`. */
function withDefault(own: unknown, fallback: unknown): unknown {
  if (fallback === undefined) return own;
  if (own === undefined) return fallback ?? true;
  if (fallback === true || fallback === null) return own === false ? own : true;
  return fallback && String(own).startsWith('+') ? `${String(fallback)},${String(own)}` : own;
}

export function readOptions(
  type: ObjectType,
  written: Record<string, unknown>,
  defaults: Record<string, unknown>,
): AutodocOptions {
  const given = {...written};
  for (const name of defaultable(type)) {
    if (!written[`no-${name}`]) given[name] = withDefault(written[name], defaults[name]);
  }
  // The directive has already checked the flags and choices against their types.
  const options: AutodocOptions = Object.fromEntries(
    Object.keys(ownOptions(type)).map((name) => [
      camelCase(name.replaceAll('-', '_')),
      given[name],
    ]),
  );
  const inherited = namesIn(given['inherited-members']);
  const excluded = namesIn(given['exclude-members']);
  return {
    ...options,
    members: namesIn(given.members),
    privateMembers: namesIn(given['private-members']),
    specialMembers: namesIn(given['special-members']),
    inheritedMembers: inherited === 'all' ? ['object'] : inherited,
    excludeMembers: excluded === 'all' ? [] : excluded,
    noIndex: Boolean(given['no-index'] || given.noindex),
  };
}
