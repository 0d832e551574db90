import type {Context} from '../../core/extension/index.js';
import type {AutodocListener} from './types.js';

declare module '../../core/extension/extension.js' {
  interface Extension {
    /** Changes what autodoc shows, as a handler of its events does in Sphinx. */
    autodoc?: AutodocListener;
  }
}

const known = new WeakMap<Context['extensions'], readonly AutodocListener[]>();

export function listenersOf({extensions}: Context): readonly AutodocListener[] {
  const listeners =
    known.get(extensions) ??
    extensions
      .flatMap(({autodoc}) => autodoc ?? [])
      .sort((a, b) => Number(a.runsLast ?? 0) - Number(b.runsLast ?? 0));
  known.set(extensions, listeners);
  return listeners;
}
