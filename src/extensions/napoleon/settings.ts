import {either, flag, listOf, mapOf, nothing, pairOf, string} from '../../base/settings/kinds.js';
import {pageSetting} from '../../base/settings/setting.js';

const on = (help: string) => pageSetting(flag, true, help);
const off = (help: string) => pageSetting(flag, false, help);

export const settings = {
  napoleonGoogleDocstring: on(
    "Reads the sections of docstrings in Google's style, such as `Args:`.",
  ),
  napoleonNumpyDocstring: on(
    "Reads the sections of docstrings in NumPy's style, whose titles are underlined.",
  ),
  napoleonIncludeInitWithDoc: off('Shows `__init__` as a member when it has a docstring.'),
  napoleonIncludePrivateWithDoc: off('Shows the private members that have a docstring.'),
  napoleonIncludeSpecialWithDoc: off('Shows the special members that have a docstring.'),
  napoleonUseAdmonitionForExamples: off(
    'Shows "Examples" as an admonition, rather than under a rubric.',
  ),
  napoleonUseAdmonitionForNotes: off('The same for "Notes".'),
  napoleonUseAdmonitionForReferences: off('The same for "References".'),
  napoleonUseIvar: off(
    'Lists "Attributes" as variables, rather than describing each as an object.',
  ),
  napoleonUseParam: on('Makes a field of each parameter, so that its type is linked.'),
  napoleonUseKeyword: on('The same for keyword arguments.'),
  napoleonUseRtype: on('Shows the type of the result on a line of its own.'),
  napoleonPreprocessTypes: off(
    'Marks up and links the parts of a type such as `list of int, optional`.',
  ),
  napoleonTypeAliases: pageSetting(
    either(mapOf(string), nothing),
    null,
    'What the names in types stand for, with `napoleonPreprocessTypes`.',
  ),
  napoleonCustomSections: pageSetting(
    either(listOf(either(string, pairOf(string, string, '[title, section]'))), nothing),
    null,
    'More titles of sections, each alone or with the section that it is like: `["Inputs", "params_style"]`.',
  ),
  napoleonAttrAnnotations: on('Takes the type of an entry in "Attributes" from its annotation.'),
};

declare module '../../base/declarations.js' {
  interface DeclaredSettings extends Declared<typeof settings> {}
}
