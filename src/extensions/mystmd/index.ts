/** What mystmd reads differently from myst-parser. */
import type {Root} from 'mdast';
import type {Context} from '../../core/extension/directives.js';
import {applyCitations} from './citations.js';
import {applyFrontMatter} from './front-matter.js';
import {applyMedia} from './media.js';

export {applyAbbreviations} from '../abbreviations/index.js';
export {mystmdSettings} from './page-settings.js';
export {mystmdSyntax} from './syntax.js';

/** Runs once the page's directives and roles have. */
export function applyMystmd(root: Root, context: Context): void {
  applyFrontMatter(root, context);
  applyCitations(root, context);
  applyMedia(root, context);
}
