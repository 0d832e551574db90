/** `docusaurus-myst/remark` for `require`. It needs Node 20.19 or later. */
import type * as Remark from './remark.js' with {'resolution-mode': 'import'};

const remarkMyst: typeof Remark.default = (require('./remark.js') as typeof Remark).default;

export = remarkMyst;
