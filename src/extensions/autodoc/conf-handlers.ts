/** The functions that `conf.py` connects to autodoc's events. They are followed where they can be, and never run. */
import path from 'node:path';
import type {Origin} from '../../base/tree/nodes.js';
import {lineBreaksIn} from '../../base/tree/text.js';
import type {Context} from '../../core/extension/index.js';
import {
  constant,
  isNone,
  openModel,
  sourceFilesOf,
  str,
  truthOf,
  unknown,
  type Value,
} from '../python-packages/index.js';
import type {AutodocListener} from './types.js';

interface Handler {
  event: string;
  value: Value | undefined;
  origin: Origin;
}

const connection = /^[ \t]*\w+\.connect\(\s*["'](autodoc-[\w-]+)["']\s*,\s*([\w.]*)/gm;

declare module '../../base/declarations.js' {
  interface PageState {
    autodocHandlers?: Handler[];
  }
}

function readHandlers(context: Context): Handler[] {
  const {original, root, hasSettingsFile} = context.folder;
  const file = path.join(original ?? root, 'conf.py');
  const text = (hasSettingsFile && sourceFilesOf(context).readText(file)) || '';
  return [...text.matchAll(connection)].map(({1: event = '', 2: name, index}) => ({
    event,
    value: openModel(context, [original ?? root]).find(`conf.${name}`)?.value,
    origin: {file, line: lineBreaksIn(text.slice(0, index)) + 1},
  }));
}

const handlersOf = (context: Context): Handler[] =>
  (context.state.autodocHandlers ??= readHandlers(context));

function warnOf({event, origin}: Handler, context: Context): void {
  const problem = `what this handler of "${event}" does cannot be worked out without running it`;
  context.warn(
    'autodoc',
    `${problem}; make the change with autodoc's options, or in the docstrings`,
    origin,
  );
}

const skipEvent = 'autodoc-skip-member';

export const confHandlers: AutodocListener = {
  processDocstring(lines, _, context) {
    for (const handler of handlersOf(context))
      if (handler.event !== skipEvent) warnOf(handler, context);
    return lines;
  },

  skipsMember({name, value: member}, parent, skipped, context) {
    for (const handler of handlersOf(context).filter(({event}) => event === skipEvent)) {
      const positional = [
        unknown('app'),
        str(parent.type),
        str(name),
        member ?? unknown(name),
        constant(skipped),
        unknown('options'),
      ];
      const frame =
        handler.value?.kind === 'function'
          ? handler.value.follow({positional, named: new Map()})
          : undefined;
      const result = frame?.variable('return');
      if (frame?.returnsNothing() || isNone(result)) continue;
      if (truthOf(result) !== undefined) return truthOf(result);
      warnOf(handler, context);
    }
    return undefined;
  },
};
