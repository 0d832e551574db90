import type {Root} from 'mdast';
import type {Context} from '../../directives/types.js';
import type {Settings} from '../../settings/schema.js';

export const mystmdSettings: (frontMatter: Record<string, unknown>) => Partial<Settings> = () => ({});
export const applyMystmd: (root: Root, context: Context) => void = () => {};
export const applyAbbreviations: (root: Root, context: Context) => void = () => {};
export {mystmdSyntax} from './syntax.js';
