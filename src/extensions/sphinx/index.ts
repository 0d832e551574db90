/** Sphinx projects. Their `conf.py` is read and never run. */
import {defineExtension} from '../../core/extension/index.js';
import {externalToc} from '../external-toc/index.js';
import {pythonPackages} from '../python-packages/index.js';
import {readConf} from './conf.js';
import {takeOrphanField} from './orphan-field.js';

export {readSphinxConfig} from './config.js';

export const sphinx = defineExtension({
  name: 'sphinx',
  needs: [externalToc, pythonPackages],
  settingsFiles: [{tool: 'sphinx', names: ['conf.py'], read: readConf}],
  transforms: {add: takeOrphanField},
});
