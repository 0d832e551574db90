/** mystmd and Jupyter Book 2: their settings file, their own directives and roles, and their dialect. */
import {defineExtension} from '../../core/extension/index.js';
import {citations} from '../citations/index.js';
import {externalToc} from '../external-toc/index.js';
import {maths} from '../maths/index.js';
import {notebooks} from '../notebooks/index.js';
import {applyCitations} from './citations.js';
import {readMystmd} from './config.js';
import {mystmdDirectives, mystmdRoles} from './directives.js';
import {applyFrontMatter} from './front-matter.js';
import {applyMedia} from './media.js';
import {rereadOptions} from './option-lines.js';
import {mystmdSettings} from './page-settings.js';
import {settings} from './settings.js';
import {findRole, respell} from './spellings.js';
import {applySubfigures} from './subfigures.js';
import {mystmdSyntax} from './syntax.js';
import {words} from './words.js';

/** These work in any project. */
export const mystmd = defineExtension({
  name: 'mystmd',
  title: "mystmd's own",
  needs: [externalToc, maths, notebooks],
  settings,
  words,
  settingsFiles: [{tool: 'mystmd', names: ['myst.yml'], unless: ['conf.py'], read: readMystmd}],
  directives: mystmdDirectives,
  roles: mystmdRoles,
  findRole,
  unsupported: (name, what) =>
    name === 'mdast' && what === 'directive'
      ? 'directive "mdast" is not supported: write its content as Markdown, and include that'
      : undefined,
  standIns: {Frame: ({props: {src, title}, tag}) => [tag('iframe', {src, title}, [])]},
});

/** What mystmd reads that myst-parser does not. The setting `dialect` also brings its conventions. */
export const mystmdDialect = defineExtension({
  name: 'mystmd-dialect',
  needs: [mystmd, citations],
  enabled: ({dialect}) => dialect === 'mystmd',
  pageSettings: mystmdSettings,
  syntax: mystmdSyntax,
  visitors: {
    mystDirective(node, context) {
      if (context.markup === 'myst') rereadOptions(node);
      return respell(node, context);
    },
  },
  transforms: {
    add(root, context) {
      applyFrontMatter(root, context);
      applyCitations(root, context);
      applySubfigures(root);
      applyMedia(root, context);
    },
  },
});
