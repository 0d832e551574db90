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
import {mystmdSettings} from './page-settings.js';
import {settings} from './settings.js';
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
  standIns: {Frame: ({props: {src, title}, tag}) => [tag('iframe', {src, title}, [])]},
});

/** What mystmd reads that myst-parser does not. The setting `dialect` also brings its conventions. */
export const mystmdDialect = defineExtension({
  name: 'mystmd-dialect',
  needs: [mystmd, citations],
  enabled: ({dialect}) => dialect === 'mystmd',
  pageSettings: mystmdSettings,
  syntax: mystmdSyntax,
  transforms: {
    add(root, context) {
      applyFrontMatter(root, context);
      applyCitations(root, context);
      applyMedia(root, context);
    },
  },
});
