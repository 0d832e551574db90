/** Warnings about what only running the code would tell. Each says what to do instead. */
import {lastPartOf, quoted} from '../../base/tree/names.js';
import type {Context} from '../../core/extension/index.js';
import {
  hasStandIn,
  isMocked,
  isStandard,
  qualifiedName,
  type External,
  type Member,
  type PyClass,
  type PyModule,
  type Value,
} from '../python-packages/index.js';
import {isAlias, isClassType} from './object-type.js';
import type {AutodocOptions, Documented, Subject} from './types.js';

const toDeclare = 'declare it in a .pyi stub or under "if TYPE_CHECKING:"';

const isMissingPackage = ({name}: External, {settings}: Context): boolean =>
  !isStandard(name) && !isMocked(name, settings.autodocMockImports);

const toInstall = ({name}: External): string =>
  `add the folder that holds "${name.split('.')[0]}" to "pythonPaths", or list it in "autodocMockImports"`;

export function warnOfMissingNames(
  module: PyModule,
  options: AutodocOptions,
  context: Context,
): void {
  const origin = module.member('__all__')?.span;
  if (module.isAllPartial) {
    const problem = `a part of "__all__" in "${module.name}" is known only at run time, and is left out`;
    context.warn(
      'autodoc',
      `${problem}; write the names out, or list them after ":members:"`,
      origin,
    );
  }
  const missing =
    module.all?.filter(
      (name) =>
        !name.startsWith('__') && !module.member(name) && !options.excludeMembers?.includes(name),
    ) ?? [];
  if (missing.length === 0) return;
  const problem = `"__all__" in "${module.name}" has ${quoted(missing)}, which its source does not define`;
  context.warn('autodoc', `${problem}; to show such a name, ${toDeclare}`, origin);
}

const looksLikeClass = (name: string): boolean => /^[A-Z]\w*[a-z]/.test(name);

/** Whether a value that cannot be worked out may well be a class or a function. */
function mayBeDefinition({value, name, assigned}: Member): boolean {
  const isOpaque =
    value?.kind === 'unknown' ||
    (value?.kind === 'instance' && value.of.kind === 'external' && !isStandard(value.of.name));
  return isOpaque && looksLikeClass(name) && (!assigned || assigned.written.endsWith(')'));
}

/** For a member that is left out because nothing shows it to be more than a variable. */
export function warnOfHiddenMember(
  member: Member,
  parent: Subject,
  isNamed: boolean,
  context: Context,
): void {
  const {value, name, span} = member;
  if (name.startsWith('_') || parent.options.excludeMembers?.includes(name)) return;
  const fullName = `${parent.fullName}.${name}`;
  if (isNamed && value?.kind === 'external' && isMissingPackage(value, context)) {
    context.warn(
      'autodoc',
      `"${fullName}" is left out, as it comes from a package that was not found; ${toInstall(value)}`,
      span,
    );
  } else if (mayBeDefinition(member) || (isNamed && value?.kind === 'unknown' && value.missing)) {
    context.warn(
      'autodoc',
      `"${fullName}" is left out, as it is made at run time; ${toDeclare}, or give it a "#:" comment`,
      span,
    );
  }
}

function warnOfBases(cls: PyClass, {fullName, options}: Documented, context: Context): void {
  const made = cls.bases.find(({value}) => value.kind === 'unknown' || value.kind === 'instance');
  const missing = cls.mro.find(
    (base): base is External => base.kind === 'external' && isMissingPackage(base, context),
  );
  const unread = cls.mro.find(
    (base) => base.kind === 'external' && isStandard(base.name) && !hasStandIn(base),
  );
  if (unread && options.inheritedMembers?.includes(lastPartOf(unread.name)) === false) {
    const remedy = `write ":inherited-members: ${lastPartOf(unread.name)}" to say that this is meant`;
    context.warn(
      'autodoc',
      `what "${fullName}" inherits from "${unread.name}" is left out, as the standard library is not read; ${remedy}`,
    );
  }
  // Nothing is lost by a base that is not read, unless its members or its constructor are to be shown.
  if (!options.inheritedMembers && (cls.constructedBy || cls.isException)) return;
  const lost = `what "${fullName}" inherits from`;
  if (made) {
    context.warn(
      'autodoc',
      `${lost} "${made.written}" is left out, as that class is made at run time; ${toDeclare}`,
      cls.span,
    );
  } else if (missing && !cls.flavor) {
    context.warn(
      'autodoc',
      `${lost} "${missing.name}" is left out, as its package was not found; ${toInstall(missing)}`,
      cls.span,
    );
  }
}

const isOpaque = (value: Value | undefined): boolean =>
  value?.kind === 'unknown' ||
  value?.kind === 'external' ||
  (value?.kind === 'instance' && value.of.kind === 'external');

/** Warns of each thing that the description of an object lacks. */
export function warnOfGaps(object: Documented, context: Context): void {
  const {value, type, fullName, span, member} = object;
  if (isAlias(object)) return;
  if (value && 'isDocPartial' in value && value.isDocPartial) {
    const problem = `the docstring of "${fullName}" is changed at run time, and is shown as it is written`;
    context.warn('autodoc', `${problem}; to show all of it, write it out`, span);
  }
  if (value?.kind === 'class' && isClassType(type)) warnOfBases(value, object, context);
  if (!isOpaque(value) || ['data', 'attribute', 'type'].includes(type) || member?.comment) return;
  if (value?.kind !== 'external') {
    context.warn(
      'autodoc',
      `"${fullName}" is made at run time, so little more than its name is shown; ${toDeclare}`,
      span,
    );
  } else if (!isMocked(value.name, context.settings.autodocMockImports)) {
    const remedy = isStandard(value.name) ? `describe it with "py:${type}"` : toInstall(value);
    context.warn(
      'autodoc',
      `"${fullName}" is "${qualifiedName(value)}", whose source was not found; ${remedy}`,
      span,
    );
  }
}
