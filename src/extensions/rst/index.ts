/** reStructuredText, as whole pages and inside MyST. */
import type {Content, Source} from '../../base/tree/nodes.js';
import {defineExtension, type OpenedFile} from '../../core/extension/index.js';
import {rstDirectives} from './directives.js';
import {rstFrontMatter} from './fields.js';
import {createRstParser} from './parser.js';
import {asMystRole} from './roles.js';
import {settings} from './settings.js';

const warnings = {rst: 'reStructuredText that cannot be read as it is written.'};

declare module '../../base/declarations.js' {
  interface DeclaredWarnings extends Declared<typeof warnings> {}
}

function openRst(source: Source): OpenedFile {
  return {
    frontMatter: rstFrontMatter(source.value),
    read({settings: {rstProlog, rstEpilog}, parseBlocks}) {
      const fromSettings = (value: string): Content[] =>
        parseBlocks({...source, value}, {fixedLine: 1});
      return [...fromSettings(rstProlog), ...parseBlocks(source), ...fromSettings(rstEpilog)];
    },
  };
}

export type * from './nodes.js';

export const rst = defineExtension({
  name: 'rst',
  title: 'reStructuredText',
  settings,
  warnings,
  formats: [{suffixes: ['rst'], markup: 'rst', open: openRst}],
  markups: [{name: 'rst', createParser: createRstParser}],
  directives: rstDirectives,
  visitors: {mystRole: asMystRole},
});
