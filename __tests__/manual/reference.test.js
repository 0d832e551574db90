// The manual's reference is complete. The test that builds the manual shows that its examples work.
import {describeOption, descriptions, examples, groupsOf} from '../../example/reference/entries.js';
import {registry} from '../support/registry.js';

const {extensions, schema} = registry;

const uses = (source, {name, aliases = []}) =>
  [name, ...aliases].some((one) =>
    [`{${one}}`, ` ${one}::`, `(${one})`].some((form) => source.includes(form)),
  );

describe.each(['directives', 'roles'])('the examples of %s', (member) => {
  test('cover each of them once', () => {
    const namesIn = (specsOf) =>
      extensions.flatMap((one) => specsOf(one).map(({name}) => `${one.name} ${name}`)).sort();
    expect(namesIn((one) => groupsOf(one, member).flatMap(({specs}) => specs))).toEqual(
      namesIn((one) => one[member] ?? []),
    );
  });

  test('use the one that they are named for', () => {
    const groups = extensions.flatMap((one) => groupsOf(one, member));
    expect(groups.filter(({source, specs}) => !uses(source, specs[0]))).toEqual([]);
  });

  test('belong to extensions that exist', () => {
    expect(extensions.map(({name}) => name)).toEqual(
      expect.arrayContaining(Object.keys(examples[member])),
    );
  });
});

const options = extensions.flatMap((extension) =>
  (extension.directives ?? []).flatMap((directive) =>
    Object.keys(directive.options ?? {}).map((option) => ({extension, directive, option})),
  ),
);

test('every option of a directive has a description', () => {
  const lacking = options
    .filter(({extension, directive, option}) => !describeOption(extension, directive, option))
    .map(({directive, option}) => `${directive.name}/${option}`);
  expect(lacking).toEqual([]);
});

test('no description is of an option that does not exist', () => {
  const exists = (section, name) =>
    options.some(
      ({extension, directive, option}) =>
        ['shared', extension.name].includes(section) &&
        [option, `${directive.name}/${option}`].includes(name),
    );
  const stray = Object.entries(descriptions).flatMap(([section, texts]) =>
    Object.keys(texts)
      .flatMap((names) => names.split(' '))
      .filter((name) => !exists(section, name)),
  );
  expect(stray).toEqual([]);
});

test('every option of the plugin has a description', () => {
  expect(schema.entries().filter(([, {help}]) => !help?.trim())).toEqual([]);
});
