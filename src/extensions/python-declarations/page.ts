/** Declarations for the directives of a page. */
import type {Origin} from '../../base/tree/nodes.js';
import type {Context} from '../../core/extension/index.js';
import {modelOf, type PythonModel} from '../python-packages/index.js';
import {Declarations} from './declarations.js';
import type {Declaration} from './kinds.js';
import type {Naming} from './names.js';

const known = {
  full: new WeakMap<PythonModel, Declarations>(),
  short: new WeakMap<PythonModel, Declarations>(),
};

export function declarationsOf(naming: Naming, context: Context): Declarations {
  const model = modelOf(context);
  if (!known[naming].has(model)) known[naming].set(model, new Declarations(model, naming));
  return known[naming].get(model)!;
}

/** Warns when the source has nothing of this name. */
export function declarationFor(
  fullName: string,
  naming: Naming,
  context: Context,
  origin?: Origin,
): Declaration | undefined {
  const found = declarationsOf(naming, context).find(fullName);
  if (!found)
    context.warn(
      'autodoc',
      `cannot find "${fullName}" in the Python source; check its full name`,
      origin,
    );
  return found;
}
