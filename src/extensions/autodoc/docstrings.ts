/** Chooses the docstrings that an object shows. */
import type {Settings} from '../../base/declarations.js';
import {limits} from '../../base/settings/limits.js';
import type {Context} from '../../core/extension/index.js';
import {
  definitionsOf,
  docOf,
  isDescriptor,
  type Line,
  type Member,
  type PyClass,
  type Value,
} from '../python-packages/index.js';
import {isAlias, isClassType} from './object-type.js';
import type {Subject} from './types.js';

/** The `#:` comment of a member, or of the attribute that it overrides. */
export function commentOf(
  member: Member | undefined,
  parent: Value | undefined,
): Line[] | undefined {
  if (!member || member.comment || parent?.kind !== 'class') return member?.comment;
  return definitionsOf(parent, member.name).find(({comment}) => comment)?.comment;
}

function ofClass(cls: PyClass, {options}: Subject, settings: Settings): (Line[] | undefined)[] {
  const from = options.classDocFrom ?? settings.autoclassContent;
  if (from === 'class') return [cls.doc];
  const heir = settings.autodocInheritDocstrings ? cls : undefined;
  const init = ['__init__', '__new__']
    .map((name) => docOf(cls.member(name)?.value, heir, name))
    .find((doc) => doc?.length);
  return from === 'both' ? [cls.doc, init] : [init ?? cls.doc];
}

function chosen(subject: Subject, settings: Settings): (Line[] | undefined)[] {
  const {type, member, parent, value} = subject;
  if (type === 'attribute') {
    const hasOwn = isDescriptor(value) || value?.kind === 'function';
    return [commentOf(member, parent) ?? member?.slotDoc ?? (hasOwn ? docOf(value) : undefined)];
  }
  // For a function, Sphinx looks for the comment in the module that defines it.
  const comment =
    member?.comment ?? (value?.kind === 'function' ? member?.original?.comment : undefined);
  if (comment) return [comment];
  // For a value that is re-exported, Sphinx would show the docstring of its type, such as that of `dict`.
  if (type === 'data' || type === 'type') return [docOf(value) ?? member?.original?.comment];
  if (isAlias(subject)) return [];
  if (isClassType(type) && value?.kind === 'class') return ofClass(value, subject, settings);
  return [docOf(value, settings.autodocInheritDocstrings ? parent : undefined, member?.name)];
}

function cutShort(doc: Line[], {warn}: Context): Line[] {
  const firstTooMany = doc[limits.docstringLines];
  if (!firstTooMany) return doc;
  const message = `a docstring may have at most ${limits.docstringLines} lines; the rest is left out`;
  warn('limit', message, firstTooMany);
  return doc.slice(0, limits.docstringLines);
}

/** A class may have two: its own, and that of its constructor. */
export const docstringsOf = (subject: Subject, context: Context): Line[][] =>
  chosen(subject, context.settings).flatMap((doc) => (doc?.length ? [cutShort(doc, context)] : []));

/** Whether a docstring has a field such as `:meta private:`. */
export const hasMeta = (doc: Line[] | undefined, word: string): boolean =>
  doc?.some(
    ({text}) => text.startsWith(':meta ') && text.slice(6).trimStart().startsWith(`${word}:`),
  ) ?? false;
