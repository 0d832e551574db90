/** `docusaurus-myst/extension` for `require`, and so for a site's config. It needs Node 20.19 or later. */
import type * as Helpers from './extension.js' with {'resolution-mode': 'import'};

const helpers = require('./extension.js') as typeof Helpers;

export = helpers;
