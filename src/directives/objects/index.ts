import type {DirectiveSpec} from '../types.js';

export const objectDirectives: DirectiveSpec[] = [];
