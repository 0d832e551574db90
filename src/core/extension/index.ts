/** All of the core that an extension may import. */
export {findFrontMatter} from '../syntax/front-matter.js';
export {excessInHtml} from '../syntax/html-limits.js';
export {Lookahead} from '../syntax/lookahead.js';
export {rawSpan, type Span} from '../syntax/raw-span.js';
export {codeOf} from '../syntax/tokens.js';
export type {Syntax} from '../syntax/types.js';
export type * from './context.js';
export {copyOf, copyOfFinished, placedElsewhere} from './copies.js';
export {defineDirective, defineExtension, defineRole} from './define.cjs';
export type * from './directives.js';
export type * from './extension.js';
export type * from './linking.js';
export type * from './pages.js';
export type * from './reading.js';
export * from './stand-in.js';
