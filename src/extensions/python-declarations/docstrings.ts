/** The docstring that a declaration has in its source, or takes from a base class. */
import type {Line, Member, PyClass} from '../python-packages/index.js';

export function ownDocstring({how, value, comment}: Member): Line[] | undefined {
  const found = how === 'defined' && value && 'doc' in value ? value.doc : comment;
  return found?.length ? found : undefined;
}

export function inheritedDocstring({name, owner, how, value}: Member): Line[] | undefined {
  const ancestors = (cls: PyClass): PyClass[] =>
    cls.mro.slice(1).filter((one) => one.kind === 'class');
  if (how === 'defined' && value?.kind === 'class')
    return ancestors(value).find(({doc}) => doc?.length)?.doc;
  if (owner.kind !== 'class') return undefined;
  return ancestors(owner)
    .flatMap((base) => base.member(name) ?? [])
    .map(ownDocstring)
    .find(Boolean);
}
