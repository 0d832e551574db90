/** What the statements of a module or class say about one of its names. */
import {commentOf} from '../docstrings.js';
import {annotationOf} from '../evaluate/annotations.js';
import {expressionOf} from '../evaluate/expressions.js';
import type {Bound, Place} from '../evaluate/place.js';
import {once, withLazy} from '../once.js';
import type {Binding} from '../syntax/block.js';
import type {Annotation, Member, Span} from '../types.js';
import {commentAnnotation, typeInComment} from './signature.js';

function spanOf(binding: Binding, file: string): Span {
  const {line, endLine} = binding.statement;
  return {file, line: 'firstLine' in binding ? binding.firstLine : line, endLine};
}

function annotationIn(binding: Binding, place: Place): Annotation | undefined {
  if (binding.form !== 'assign') return undefined;
  const isOnSelf = binding.name.includes('.');
  const at = isOnSelf ? place : {...place, order: binding.order};
  if (binding.annotation)
    return annotationOf(binding.annotation(), at, {seesClass: true, isOnSelf});
  const type = place.scope.unit.readsTypeComments && typeInComment(binding.statement.after);
  return type ? commentAnnotation(type, at) : undefined;
}

function howOf(binding: Binding | undefined, isDeclared: boolean): Member['how'] {
  if (!binding) return isDeclared ? 'declared' : 'instance';
  if (binding.form === 'import') return 'imported';
  return binding.form === 'def' || binding.form === 'class' ? 'defined' : 'assigned';
}

function originalOf(name: string, binding: Binding, {scope}: Place): Member | undefined {
  if (binding.form !== 'import' || !binding.member) return undefined;
  const member = scope.unit.importedMember(
    binding.module,
    binding.member === '*' ? name : binding.member,
  );
  return member?.original ?? member;
}

/**
 * `place` is the end of the owner's body, and `onSelf` has the assignments of its `__init__`.
 * Nothing when the owner has no such name.
 */
export function memberOf(
  name: string,
  owner: Member['owner'],
  place: Place,
  onSelf: Binding[] = [],
): Member | undefined {
  const {scope, checking} = place;
  const {file} = scope.unit;
  const all = scope.block.bindings.get(name) ?? [];
  const reached = all.filter((binding) => scope.runs(binding, checking) !== false);
  const bound: Bound | undefined = scope.find(name, Infinity, checking);
  const declaration = reached.findLast((binding) => binding.form === 'assign' && !binding.value);
  const main =
    bound?.binding.form === 'update'
      ? reached.findLast(({form}) => form !== 'update')
      : bound?.binding;
  const written = main ?? declaration ?? onSelf[0];
  if (!written) return undefined;

  // Sphinx takes comments from the text, whichever branch they are in.
  const mentions = [...all, ...onSelf]
    .filter(({form}) => form !== 'update' && form !== 'delete')
    .sort((a, b) => a.statement.line - b.statement.line);
  const lastOf = <Result>(
    bindings: Binding[],
    read: (binding: Binding) => Result | undefined,
  ): Result | undefined =>
    bindings.reduceRight<Result | undefined>((found, binding) => found ?? read(binding), undefined);
  return withLazy(
    {
      name,
      owner,
      how: howOf(main, Boolean(declaration)),
      span: written.name === '*' ? undefined : spanOf(written, file),
      importedAs:
        written.form === 'import'
          ? [
              scope.unit.absoluteName(written.module),
              written.member === '*' ? name : written.member,
            ]
              .filter(Boolean)
              .join('.')
          : undefined,
      order: mentions.at(-1)?.statement.line,
    },
    {
      value: () => bound?.value(),
      original: once(
        () => originalOf(name, written, place),
        () => undefined,
      ),
      assigned: () =>
        written.form === 'assign' && written.value && !written.target
          ? expressionOf(written.value(), {...place, order: written === main ? written.order : 0})
          : undefined,
      annotation: () => lastOf([...onSelf, ...reached], (binding) => annotationIn(binding, place)),
      comment: () => lastOf(mentions, (binding) => commentOf(binding, file)),
    },
  );
}
