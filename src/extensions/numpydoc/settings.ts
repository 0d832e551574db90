import {either, flag, mapOf, oneOf, string, strings} from '../../base/settings/kinds.js';
import {pageSetting} from '../../base/settings/setting.js';

export const settings = {
  numpydocShowClassMembers: pageSetting(
    flag,
    true,
    'Lists the methods and attributes of a class whose docstring does not.',
  ),
  numpydocShowInheritedClassMembers: pageSetting(
    either(flag, mapOf(flag)),
    true,
    'Whether those lists have inherited members. It may be given for each class, by its full name.',
  ),
  numpydocClassMembersToctree: pageSetting(
    flag,
    true,
    'Puts the pages of the listed members in a toctree.',
  ),
  numpydocAttributesAsParamList: pageSetting(
    flag,
    true,
    'Shows "Attributes" as parameters are shown, rather than as a table.',
  ),
  numpydocXrefParamType: pageSetting(
    flag,
    false,
    'Links the names in the types of parameters and results.',
  ),
  numpydocXrefAliases: pageSetting(mapOf(string), {}, 'What those names stand for.'),
  numpydocXrefIgnore: pageSetting(
    either(strings, oneOf('all')),
    [],
    'The words that get no link. With `"all"`, only aliases get one.',
  ),
};

declare module '../../base/declarations.js' {
  interface DeclaredSettings extends Declared<typeof settings> {}
}
