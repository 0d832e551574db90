/** sphinx-external-toc's `_toc.yml`, which the settings files of several tools refer to. */
import {defineExtension} from '../../core/extension/index.js';

export {pagePath, readExternalToc, type Contents} from './toc.js';

export const externalToc = defineExtension({name: 'external-toc'});
