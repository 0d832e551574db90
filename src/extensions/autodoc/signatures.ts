/** Signatures as text, from the code or from the top of a docstring. */
import type {Settings} from '../../base/declarations.js';
import {lastPartOf} from '../../base/tree/names.js';
import {
  annotationsOf,
  dedentDocstring,
  typeText,
  valueText,
  type Line,
  type Parameter,
  type Signature,
  type Value,
} from '../python-packages/index.js';
import {callableOf} from './callable.js';
import {readName} from './names.js';
import {isClassType} from './object-type.js';
import type {SignatureText, Subject} from './types.js';

export const typeTextIn = (type: Value, settings: Settings): string =>
  typeText(type, {
    style: settings.autodocTypehintsFormat === 'short' ? 'short' : 'qualified',
    shortLiterals: settings.pythonDisplayShortLiteralTypes,
  });

const stars: Partial<Record<Parameter['kind'], string>> = {
  'var-positional': '*',
  'var-keyword': '**',
};

/** `types` has the text of each type that is to be shown, and that of the result under `return`. */
export function signatureText(
  {parameters}: Signature,
  types: Map<string, string>,
  settings: Settings,
): SignatureText {
  const parts = parameters.flatMap(({name, kind, default: given}, index) => {
    const type = types.get(name);
    const value = given && (settings.autodocPreserveDefaults ? given.written : valueText(given));
    const before = parameters[index - 1]?.kind;
    const startsKeywords =
      kind === 'keyword-only' && before !== kind && before !== 'var-positional';
    const endsPositions = kind === 'positional-only' && parameters[index + 1]?.kind !== kind;
    const text = `${stars[kind] ?? ''}${name}${type ? `: ${type}` : ''}${value ? (type ? ' = ' : '=') + value : ''}`;
    return [...(startsKeywords ? ['*'] : []), text, ...(endsPositions ? ['/'] : [])];
  });
  return {parameters: `(${parts.join(', ')})`, returns: types.get('return') ?? ''};
}

function textOf(
  signature: Signature,
  types: Map<string, Value>,
  {type}: Subject,
  settings: Settings,
): SignatureText {
  const texts = new Map([...types].map(([name, one]) => [name, typeTextIn(one, settings)]));
  if (isClassType(type)) texts.delete('return');
  return signatureText(signature, texts, settings);
}

/** The signature in the code, and those that `functools.singledispatch` adds to it. */
export function ownSignatures(subject: Subject, settings: Settings): SignatureText[] {
  const callable = callableOf(subject);
  if (!callable) return [];
  const {signature, dispatches} = callable;
  if (subject.type === 'decorator' && signature.parameters.length === 1)
    return [{parameters: '', returns: ''}];
  const showsTypes =
    settings.autodocTypehints === 'signature' || settings.autodocTypehints === 'both';
  return [signature, ...dispatches].map((one) =>
    textOf(one, showsTypes ? annotationsOf(one) : new Map(), subject, settings),
  );
}

/** Overloads differ only in their types, so these are shown wherever other type hints go. */
export function overloadSignatures(subject: Subject, settings: Settings): SignatureText[] {
  const callable = callableOf(subject);
  const {value, path} = subject;
  const isRenamed = value?.kind === 'function' && value.qualname !== path.join('.');
  if (!callable || isRenamed || settings.autodocTypehints === 'none') return [];
  const realDefault = ({name}: Parameter): Parameter['default'] =>
    callable.signature.parameters.find((real) => real.name === name)?.default;
  return callable.overloads.map(({parameters, returns}) => {
    const types = new Map<string, Value>();
    for (const {name, annotation} of [...parameters, {name: 'return', annotation: returns}]) {
      if (annotation)
        types.set(name, annotation.resolved ?? {kind: 'forward', text: annotation.written});
    }
    const filled = parameters.map((one) => {
      const shown =
        one.default?.written === '...' ? (realDefault(one) ?? one.default) : one.default;
      // Sphinx takes the defaults of an overload from its text.
      const isWritten = shown && shown === one.default;
      return {
        ...one,
        default: isWritten
          ? {...shown, value: {kind: 'unknown' as const, written: shown.written}}
          : shown,
      };
    });
    return textOf({parameters: filled}, types, subject, settings);
  });
}

/** The signatures at the top of a docstring, as compiled functions have them, and the rest of it. */
export function splitSignatures(
  doc: Line[],
  {path, type, value}: Subject,
): [SignatureText[], Line[]] {
  const names = new Set([path.at(-1)]);
  if (value?.kind === 'class')
    for (const {name} of [{name: '__init__'}, ...value.mro]) names.add(lastPartOf(name));
  const signatures: SignatureText[] = [];
  for (const {text} of doc) {
    const {name = '', signature} = readName(text.replace(/\\$/, '')) ?? {};
    if (!signature || !names.has(lastPartOf(name))) break;
    signatures.push(
      isClassType(type) && signature.returns === 'None' ? {...signature, returns: ''} : signature,
    );
  }
  return [signatures, signatures.length > 0 ? dedentDocstring(doc.slice(signatures.length)) : doc];
}
