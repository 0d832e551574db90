/** Sphinx's domains: the directives that describe objects, and the roles that link to them. */
import {defineExtension} from '../../core/extension/index.js';
import {productionlist} from './grammar.js';
import {languageDirectives} from './languages.js';
import {languageDomains} from './object-types.js';
import {pythonModuleDirectives} from './python-modules.js';
import {pythonDirectives} from './python.js';
import {domainRoles} from './roles.js';
import {rstDomainDirectives} from './rst.js';
import {settings} from './settings.js';
import {standIns} from './stand-ins.js';
import {stdDirectives} from './std.js';
import {words} from './words.js';

export {annotation} from './annotation.js';
export {isObject} from './description.js';
export type {ModuleFacts} from './entries.js';
export {fieldList, isFieldList} from './fields.js';
export {describeModule} from './python-modules.js';
export {describePython, type Definition, type PythonOptions} from './python.js';
export {candidatesOf, domainRole} from './roles.js';
export type * from './state.js';

export const domains = defineExtension({
  name: 'domains',
  title: 'Described objects',
  settings,
  words,
  domains: languageDomains,
  directives: [
    ...pythonModuleDirectives,
    ...pythonDirectives,
    ...stdDirectives,
    productionlist,
    ...languageDirectives,
    ...rstDomainDirectives,
  ],
  roles: domainRoles,
  standIns,
});
