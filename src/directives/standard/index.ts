import type {DirectiveSpec} from '../types.js';

export {pythonOnly} from './python-only.js';

export const standardDirectives: DirectiveSpec[] = [];
