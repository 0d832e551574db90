/** The docstring that a declaration has in its source, or takes from a base class. */
import {trimmed} from '../../base/writing/lines.js';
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

/** The title that a docstring starts with, in either markup, and the text below it. */
export function splitTitle(docstring: Line[]): {title?: string; rest: Line[]} {
  const texts = docstring.slice(0, 3).map(({text}) => text.trim());
  const isRule = (at: number): boolean => /^([!-/:-@[-_{-~])\1{2,}$/.test(texts[at] ?? '');
  const below = (length: number): Line[] => trimmed(docstring.slice(length));
  if (isRule(0) && isRule(2)) return {title: texts[1], rest: below(3)};
  if (isRule(1)) return {title: texts[0], rest: below(2)};
  const title = /^# (.*)/.exec(texts[0] ?? '')?.[1];
  return {title, rest: title ? below(1) : docstring};
}
