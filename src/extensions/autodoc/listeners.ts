import type {Context} from '../../core/extension/index.js';
import type {AutodocListener} from './types.js';

declare module '../../core/extension/extension.js' {
  interface Extension {
    /** Changes what autodoc shows, as a handler of its events does in Sphinx. */
    autodoc?: AutodocListener;
  }
}

export const listenersOf = ({extensions}: Context): AutodocListener[] =>
  extensions
    .flatMap(({autodoc}) => autodoc ?? [])
    .sort((a, b) => Number(a.runsLast ?? 0) - Number(b.runsLast ?? 0));
