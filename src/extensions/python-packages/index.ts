/** A model of Python packages, made from their source without running it. */
import type {Declared} from '../../base/declarations.js';
import {defineExtension} from '../../core/extension/index.js';
import {settings} from './settings.js';

export {dedentDocstring, linesOf} from './docstrings.js';
export {attributeOf, classesOf} from './evaluate/attributes.js';
export {
  allMembers,
  annotationsOf,
  attributeTypesOf,
  definitionsOf,
  docOf,
  isDescriptor,
  isOwnMember,
} from './inspect.js';
export {locate, type Location} from './finder.js';
export {createModel, isMocked, type ModelOptions} from './model.js';
export {traitKindOf} from './objects/traits.js';
export {modelOf, openModel} from './page.js';
export {installedFolders, projectFolderOf, searchPathOf} from './search-path.js';
export {isSource, sourceFilesOf, type ModelContext} from './source-files.js';
export {exactRepr, reprOf, valueText} from './show/repr.js';
export {isCallable, isLiteral, typeText, type TypeStyle} from './show/type-text.js';
export {hasStandIn, standardModule} from './standard-classes.js';
export {isStandard, looksLikeClass, looksLikeException} from './standard-library.js';
export {importsOf} from './syntax/block.js';
export type {Argument, Loop, Node, ParameterNode} from './syntax/nodes.js';
export {parseExpression, parseHeader, type Header} from './syntax/parse.js';
export {mentions, scanStatements, type Statement} from './syntax/statements.js';
export type * from './types.js';
export type * from './values.js';
export {
  constant,
  isCollection,
  str,
  unknown,
  isExternal,
  isNone,
  qualifiedName,
  stringOf,
  truthOf,
} from './values.js';

const warnings = {
  autodoc: 'A Python object cannot be found, or cannot be worked out from its source.',
};

declare module '../../base/declarations.js' {
  interface DeclaredWarnings extends Declared<typeof warnings> {}
}

export const pythonPackages = defineExtension({name: 'python-packages', settings, warnings});
