import {directives, registry, roles} from '../support/registry.js';

const namesOf = (specs = []) => specs.flatMap(({name, aliases = []}) => [name, ...aliases]);

describe.each([
  ['directives', directives],
  ['roles', roles],
])('each of the %s', (member, specs) => {
  test('has its name to itself, unless it replaces one only in the projects that ask for it', () => {
    const names = registry.extensions.flatMap((extension) => {
      const needed = extension.enabled ? (extension.needs ?? []) : [];
      const replaced = needed.flatMap((one) => namesOf(one[member]));
      return namesOf(extension[member]).filter((name) => !replaced.includes(name));
    });
    expect(names.filter((name, index) => names.indexOf(name) !== index)).toEqual([]);
  });

  test('has a description for the manual', () => {
    expect(specs.filter(({description}) => !description).map(({name}) => name)).toEqual([]);
  });
});
