import {code} from '../../tree/build.js';
import type {Content} from '../../tree/nodes.js';
import type {Context} from '../types.js';

export function codeBlock(text: string, language: string | undefined, _options: object, _context: Context): Content[] {
  return [code(text, language)];
}
