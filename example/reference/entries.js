// Joins the plugin's declarations to the examples and descriptions in the YAML files of this folder.
import fs from 'node:fs';
import {parse} from 'yaml';

const read = (name) => parse(fs.readFileSync(new URL(`${name}.yml`, import.meta.url), 'utf8'));

export const examples = {directives: read('directives'), roles: read('roles')};
export const descriptions = read('options');

/** An extension's `directives` or `roles`, in groups that share an example. */
export function groupsOf(extension, member) {
  return Object.entries(examples[member][extension.name] ?? {}).map(([names, example]) => ({
    specs: names.split(' ').map((name) => {
      const spec = extension[member].find((one) => one.name === name);
      if (!spec) throw new Error(`${member}.yml: "${extension.name}" has no "${name}"`);
      return spec;
    }),
    ...(typeof example === 'string' ? {source: example} : example),
  }));
}

/** What an option of a directive does, or nothing if options.yml does not say. */
export function describeOption(extension, directive, option) {
  const find = (section, name) =>
    Object.entries(descriptions[section] ?? {}).find(([names]) => names.split(' ').includes(name));
  const own = `${directive.name}/${option}`;
  const found =
    find(extension.name, own) ??
    find('shared', own) ??
    find(extension.name, option) ??
    find('shared', option);
  return found?.[1];
}
