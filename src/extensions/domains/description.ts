/** What every described object is made of: signatures, their targets, and a description. */
import {element, type Children} from '../../base/tree/build.js';
import {sphinxId, squeeze} from '../../base/tree/names.js';
import type {Content, MystTarget} from '../../base/tree/nodes.js';
import type {Context, Directive} from '../../core/extension/index.js';

export interface Signature {
  shown: Children;
  targets: MystTarget[];
}

export const signatureArgument = {required: true, description: 'The signature.'};

export const objectOptions = {
  'no-index': 'flag',
  noindex: 'flag',
  'no-typesetting': 'flag',
  'no-index-entry': 'flag',
  noindexentry: 'flag',
  'no-contents-entry': 'flag',
  nocontentsentry: 'flag',
  'single-line-parameter-list': 'flag',
  'single-line-type-parameter-list': 'flag',
} as const;

type ObjectOptions = Directive<typeof objectOptions>['options'];

export const isIndexed = (options: ObjectOptions): boolean =>
  !options['no-index'] && !options.noindex;

/**
 * Splits an argument into signatures, one on each line. A backslash at the end of a line joins the
 * next to it.
 */
export const signaturesOf = (argument: string): string[] =>
  argument.replaceAll('\\\n', '').split('\n').map(squeeze).filter(Boolean);

/** A target whose id is made from `id` as Sphinx makes it. */
export const objectTarget = (context: Context, kind: string, name: string, id = name): MystTarget =>
  context.target(name, {kind, id: sphinxId(id) || name});

export const keyword = (text: string): Children =>
  text && [element('span', {className: 'myst-signature-keyword'}, text), ' '];

export const objectName = (text: string): Content =>
  element('strong', {className: 'myst-signature-name'}, text);

/** A description list with a term for each signature. */
export function describeObject(
  signatures: Signature[],
  description: Children,
  options: ObjectOptions,
): Children {
  // Overloads share a name, and the first of them has the target, unless they can be told apart.
  const named = new Set<string>();
  const targetsOf = ({targets}: Signature): MystTarget[] =>
    targets.filter(
      ({name, weak}) => isIndexed(options) && (weak || (!named.has(name) && named.add(name))),
    );

  if (options['no-typesetting']) return signatures.map(targetsOf);
  return element('dl', {className: 'myst-object'}, [
    signatures.map((signature) => [
      targetsOf(signature),
      element(
        'dt',
        {},
        element('code', {className: 'myst-signature', dir: 'ltr'}, signature.shown),
      ),
    ]),
    element('dd', {}, description),
  ]);
}

/** Reads a body with `change` applied to the page's state, and then undoes the change. */
export function within<Result>(
  {state}: Context,
  change: Partial<Context['state']>,
  read: () => Result,
): Result {
  const keys = Object.keys(change) as (keyof typeof change)[];
  const before = Object.fromEntries(keys.map((key) => [key, state[key]]));
  Object.assign(state, change);
  try {
    return read();
  } finally {
    Object.assign(state, before);
  }
}
