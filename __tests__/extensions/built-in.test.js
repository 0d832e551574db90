import {directives, roles} from '../support/registry.js';

describe.each([
  ['directive', directives],
  ['role', roles],
])('each %s', (_, specs) => {
  test('has its name to itself', () => {
    const names = specs.flatMap(({name, aliases = []}) => [name, ...aliases]);
    expect(names.filter((name, index) => names.indexOf(name) !== index)).toEqual([]);
  });

  test('has a description for the manual', () => {
    expect(specs.filter(({description}) => !description).map(({name}) => name)).toEqual([]);
  });
});
