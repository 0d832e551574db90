/** Works out the signatures and the docstring of one object. */
import type {Context} from '../../core/extension/index.js';
import {
  isDescriptor,
  standardModule,
  type Found,
  type Line,
  type Span,
} from '../python-packages/index.js';
import {docstringsOf} from './docstrings.js';
import {listenersOf} from './listeners.js';
import {findObject} from './names.js';
import {isAlias, isClassType, objectTypeOf} from './object-type.js';
import {overloadSignatures, ownSignatures, splitSignatures} from './signatures.js';
import type {AutodocOptions, Documented, ObjectType, SignatureText, Subject} from './types.js';

export const subjectOf = (
  found: Found,
  type: ObjectType,
  options: AutodocOptions,
  {settings}: Context,
): Subject => ({
  ...found,
  type,
  fullName: [found.module.name, ...found.path].join('.'),
  options,
  markup: settings.docstringMarkup,
});

function spanOf({value, member}: Subject): Span | undefined {
  if (value?.kind === 'module') return value.span;
  const definition = value?.kind === 'property' ? value.getter : value;
  const isDefinition = definition?.kind === 'class' || definition?.kind === 'function';
  const span = isDefinition ? definition.span : (member?.original ?? member)?.span;
  return span?.file === standardModule ? undefined : span;
}

const isCalled = (type: ObjectType): boolean =>
  isClassType(type) || type === 'function' || type === 'decorator' || type === 'method';

function signaturesOf(subject: Subject, given: SignatureText[], context: Context): SignatureText[] {
  const {settings} = context;
  const {type} = subject;
  if (isAlias(subject) || (isClassType(type) && settings.autodocClassSignature === 'separated'))
    return [];
  if (!isCalled(type)) return given.map(({returns}) => ({parameters: '', returns}));
  const listeners = listenersOf(context);
  const signatures = given.length > 0 ? [...given] : ownSignatures(subject, settings);
  for (const listener of listeners) {
    const changed = listener.processSignature?.(signatures[0], subject, context);
    if (!changed) continue;
    signatures[0] = changed;
    break;
  }
  const isListedElsewhere = listeners.some((listener) => listener.showsOverloads);
  const overloads = isListedElsewhere ? [] : overloadSignatures(subject, settings);
  return overloads.length > 0 ? overloads : signatures;
}

/** Gives a docstring to each listener in turn, such as the one that reads Google's sections. */
export const processDocstring = (doc: Line[], subject: Subject, context: Context): Line[] =>
  listenersOf(context).reduce(
    (lines, listener) => listener.processDocstring?.(lines, subject, context) ?? lines,
    doc,
  );

function annotated(subject: Subject, context: Context): AutodocOptions {
  if (subject.type !== 'attribute') return subject.options;
  const texts = listenersOf(context).map((listener) => listener.annotates?.(subject, context));
  const annotation = texts.find(Boolean);
  return annotation ? {...subject.options, annotation} : subject.options;
}

/** `written` is a signature that the page gives, which replaces the object's own. */
export function document(subject: Subject, context: Context, written?: SignatureText): Documented {
  const {settings} = context;
  const {type, value} = subject;
  const span = spanOf(subject);
  const docstrings = docstringsOf(subject, context);
  let given = written ? [written] : [];
  if (settings.autodocDocstringSignature && (isCalled(type) || isDescriptor(value))) {
    for (const [index, doc] of docstrings.entries()) {
      if (given.length === 0) [given, docstrings[index]] = splitSignatures(doc, subject);
    }
  }
  const signatures = signaturesOf(subject, given, context);
  // Listeners may add to a docstring that is empty.
  if (docstrings.length === 0 && !isAlias(subject)) docstrings.push([]);
  const processed = docstrings.map((doc) => processDocstring(doc, subject, context));
  const docstring = processed.flatMap((doc, index): Line[] =>
    index > 0 && doc[0] ? [{...doc[0], text: ''}, ...doc] : doc,
  );
  return {...subject, options: annotated(subject, context), signatures, docstring, span};
}

/** Without a `type`, the object gets the one that fits it. Gives nothing, silently, when there is no such object. */
export function loadObject(
  fullName: string,
  type: ObjectType | undefined,
  options: AutodocOptions,
  context: Context,
): Documented | undefined {
  const found = findObject(fullName, type, context);
  return (
    found &&
    document(
      subjectOf(found, type ?? objectTypeOf(found.value, found.parent), options, context),
      context,
    )
  );
}
