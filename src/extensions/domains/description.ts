/** What every described object is made of: signatures, their targets, and a description. */
import {component, element, type Children} from '../../base/tree/build.js';
import {sphinxId, squeeze} from '../../base/tree/names.js';
import type {Content, MystTarget} from '../../base/tree/nodes.js';
import {walk} from '../../base/tree/walk.js';
import type {Context, Directive} from '../../core/extension/index.js';
import {contentsEntryOf, indexNameOf} from './entries.js';
import {measured} from './parameters.js';

export interface Signature {
  shown: Children;
  targets: MystTarget[];
  /** The module that its targets' names start with, which a table of contents leaves out. */
  module?: string;
  /** The link to its source. */
  source?: Content;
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

const isIndexed = (options: ObjectOptions): boolean => !options['no-index'] && !options.noindex;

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

const isInIndex = (options: ObjectOptions): boolean =>
  !options['no-index-entry'] && !options.noindexentry;

export function moduleTarget(
  domain: string,
  name: string,
  options: ObjectOptions,
  context: Context,
): MystTarget | undefined {
  if (!isIndexed(options)) return undefined;
  const target = objectTarget(context, `${domain}:module`, name, `module-${name}`);
  return isInIndex(options) ? {...target, indexName: {name}} : target;
}

/** The targets of each signature, with their entries for the indexes and tables of contents. */
function targetsOf(
  signatures: Signature[],
  options: ObjectOptions,
  {settings}: Context,
): MystTarget[][] {
  const isInContents = !options['no-contents-entry'] && !options.nocontentsentry;
  const named = new Set<string>();
  return signatures.map(({targets, module}) =>
    targets.flatMap((target) => {
      // Overloads share a name, and the first of them has the target, unless they can be told apart.
      if (!isIndexed(options) || (named.has(target.name) && !target.weak)) return [];
      named.add(target.name);
      return {
        ...target,
        entry: isInContents ? contentsEntryOf(target, module, settings) : undefined,
        indexName: isInIndex(options) ? indexNameOf(target, settings) : undefined,
      };
    }),
  );
}

export const isObject = (node: Content): boolean =>
  node.type === 'mystComponent' && node.name === 'Object';

function signatureNode({shown, source}: Signature): Content {
  const text = element('code', {className: 'myst-signature', dir: 'ltr'}, measured(shown));
  return {...component('Object/Signature', {}, text, {source}), data: {anchored: true}};
}

/** The signatures, each with its targets, above the description. */
export function describeObject(
  signatures: Signature[],
  description: Children,
  options: ObjectOptions,
  context: Context,
): Children {
  const targets = targetsOf(signatures, options, context);
  if (options['no-typesetting']) return targets;
  const body = element('dd', {}, description);
  // In a table of contents, the members stand below the object.
  if (targets.flat().some(({entry}) => entry))
    walk(
      body.children,
      (node) => void (node.type === 'mystTarget' && node.entry && node.entry.depth++),
    );
  return component('Object', {kind: signatures[0]?.targets[0]?.kind}, [
    signatures.map((signature, index) => [targets[index], signatureNode(signature)]),
    body,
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
