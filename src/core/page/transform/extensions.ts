/** Runs the extensions' steps on a whole page. */
import type {Root} from 'mdast';
import type {Content} from '../../../base/tree/nodes.js';
import {rewrite, walk} from '../../../base/tree/walk.js';
import {bugMessage} from '../../../base/warnings/types.js';
import type {Context} from '../../extension/context.js';
import type {Extension} from '../../extension/extension.js';
import type {Stage} from '../../extension/reading.js';
import {contextOf} from '../expand/context.js';
import type {Reader} from '../reader.js';
import {markdownImage} from '../resources/images.js';
import {markdownLink} from '../resources/links.js';
import {substitutionReference} from '../resources/substitution.js';
import type {Scope} from '../types.js';

/** A step that fails costs only what it would have added, and the build goes on. */
function guarded<Result>(
  {name}: Extension,
  context: Context,
  step: () => Result,
): Result | undefined {
  try {
    return step();
  } catch (error) {
    context.warn('internal', bugMessage(`the extension "${name}"`, error));
    return undefined;
  }
}

const pageContext = (reader: Reader, page: Scope): Context =>
  contextOf(reader, page, {file: page.file, line: 1});

/** Gives the function that runs the transforms of one stage. */
export function stagesOf(root: Root, reader: Reader, page: Scope): (stage: Stage) => void {
  const context = pageContext(reader, page);
  return (stage) => {
    for (const extension of reader.extensions.list) {
      const transform = extension.transforms?.[stage];
      if (transform) guarded(extension, context, () => transform(root, context));
    }
  };
}

/** What each extension collects from the finished page, by the extension's name. */
export function collectFrom(root: Root, reader: Reader, page: Scope): Record<string, unknown> {
  const context = pageContext(reader, page);
  const collected: Record<string, unknown> = {};
  for (const extension of reader.extensions.list) {
    const facts = guarded(extension, context, () => extension.collect?.(root, context));
    if (facts !== undefined) collected[extension.name] = facts;
  }
  return collected;
}

/** A markup such as reStructuredText makes its links only now, when it knows all of the page's targets. */
export function finishMarkups(root: Root, reader: Reader, page: Scope): void {
  if (reader.parsers.size === 0) return;
  const before = new Set<Content>();
  walk(root.children, (node) => before.add(node));
  for (const parser of reader.parsers.values()) parser.finish(root, pageContext(reader, page));
  rewrite(root, (node) => {
    const scope = reader.scopes.get(node) ?? page;
    if (node.type === 'mystSubstitution')
      return substitutionReference(node.value, {
        reader,
        scope,
        origin: reader.originOf(node, scope),
      });
    if (before.has(node)) return undefined;
    if (node.type === 'link') return [markdownLink(node, reader, scope)];
    return node.type === 'image' ? [markdownImage(node, reader, scope)] : undefined;
  });
}
