import {classNames, element} from '../../base/tree/build.js';
import {suggestion} from '../../base/tree/names.js';
import {defineRole} from '../../core/extension/index.js';
import {currentName} from './font-awesome.js';
import {findIcon, iconNames, octicon, unknownOcticon, type Look, type SetName} from './icons.js';

/** Reads `name;height;classes`. */
function readIcon(content: string): [name: string, look: Look] {
  const [name = '', height, className] = content.split(';').map((part) => part.trim() || undefined);
  if (height && !/^\d+(\.\d+)?(px|r?em)$/.test(height)) {
    throw new Error(`the height "${height}" is not a number with "px", "em" or "rem"`);
  }
  return [name, {height, className}];
}

const octiconRole = defineRole({
  name: 'octicon',
  description: "One of GitHub's Octicons, written `name;height;classes`.",
  run({content}, context) {
    const [name, look] = readIcon(content);
    const icon = octicon(name, look);
    if (!icon) context.warn('role_parse', unknownOcticon(name));
    return icon ?? content;
  },
});

const materialPrefixes: Record<string, string> = {
  'material-regular': 'baseline-',
  'material-outlined': 'outline-',
  'material-round': 'round-',
  'material-sharp': 'sharp-',
  'material-twotone': 'twotone-',
};

const materialRole = defineRole({
  name: 'material-regular',
  aliases: Object.keys(materialPrefixes).slice(1),
  description: "One of Google's Material icons, written `name;height;classes`.",
  run(role, context) {
    const [name, look] = readIcon(role.content);
    const prefix = materialPrefixes[role.name] ?? 'baseline-';
    const icon = findIcon('material', prefix + name.replaceAll('_', '-'), look);
    if (icon) return icon;
    const known = iconNames('material')
      .filter((other) => other.startsWith(prefix))
      .map((other) => other.slice(prefix.length).replaceAll('-', '_'));
    context.warn('role_parse', `unknown Material icon "${name}"${suggestion(name, known)}`);
    return role.content;
  },
});

/** The sets that each role looks in. Font Awesome 4 had `fa` alone, for brands too. */
const fontAwesomeSets: Record<string, SetName[]> = {
  fa: ['solid', 'brands'],
  fas: ['solid', 'brands'],
  'fa-solid': ['solid', 'brands'],
  far: ['regular', 'solid'],
  'fa-regular': ['regular', 'solid'],
  fab: ['brands', 'solid'],
  'fa-brands': ['brands', 'solid'],
};

const namedSizes: Record<string, number> = {
  '2xs': 0.625,
  xs: 0.75,
  sm: 0.875,
  lg: 1.25,
  xl: 1.5,
  '2xl': 2,
};

/** The height that a Font Awesome class such as `fa-xl` or `fa-3x` asks for. */
function heightFrom(classes: string): string | undefined {
  const [, times, name] = /(?:^|\s)fa-(?:(\d+)x|(2?x[sl]|sm|lg))(?!\S)/.exec(classes) ?? [];
  const size = times ?? (name && namedSizes[name]);
  return size ? `${size}em` : undefined;
}

const fontAwesomeRole = defineRole({
  name: 'fa',
  aliases: Object.keys(fontAwesomeSets).slice(1),
  description: "One of Font Awesome's free icons, written `name;classes`.",
  run(role, context) {
    // sphinx-panels, which came before sphinx-design, had a comma before the classes.
    const [name = '', ...rest] = role.content.split(/[;,]/).map((part) => part.trim());
    const className = classNames(...rest.filter((part) => !part.startsWith('style=')));
    const look = {className, height: heightFrom(className ?? '')};
    // In Font Awesome 4, `-o` marked the outlined form.
    const sets = fontAwesomeSets[name.endsWith('-o') ? 'far' : role.name] ?? ['solid'];
    for (const set of sets) {
      const icon = findIcon(set, name, look) ?? findIcon(set, currentName(name), look);
      if (icon) return icon;
    }
    const hint = suggestion(name, sets.flatMap(iconNames));
    context.warn('role_parse', `unknown Font Awesome icon "${name}"${hint}`);
    // As in Sphinx, so that it shows on a site that loads a Font Awesome kit.
    return element('span', {className: classNames(role.name, `fa-${name}`, className)});
  },
});

export const iconRoles = [octiconRole, materialRole, fontAwesomeRole];
