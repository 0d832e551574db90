/** The parts of a declaration as they stand in a directive. */
import {isCollection, reprOf, type Value} from '../python-packages/index.js';
import type {Declaration, DeclaredSignature} from './kinds.js';

export function parametersText({parameters}: DeclaredSignature, showsTypes = true): string {
  return parameters
    .map(({name, annotation, default: given}) => {
      const type = annotation && showsTypes ? `: ${annotation}` : '';
      return name + type + (given ? `${annotation ? ' = ' : '='}${given}` : '');
    })
    .join(', ');
}

export function callText(name: string, signature: DeclaredSignature, showsTypes = true): string {
  const returns = showsTypes && signature.returns ? ` -> ${signature.returns}` : '';
  return `${name}(${parametersText(signature, showsTypes)})${returns}`;
}

export const constructorOf = (cls: Declaration): Declaration | undefined =>
  cls.children().find(({name, kind}) => name === '__init__' && kind === 'method');

const isPlain = (value: Value): boolean =>
  isCollection(value)
    ? (value.kind === 'list' || value.kind === 'tuple') && value.items.every(isPlain)
    : ['constant', 'str', 'bytes'].includes(value.kind);

/** The `repr` of a text or number, or of another constant that is written out, as a list of them may be. */
export function constantText({value, member}: Declaration): string | undefined {
  if (!value || !isPlain(value)) return undefined;
  const text = reprOf(value);
  // Other values may depend on the version of Python or on the system, which only a run would tell.
  const isCertain = /^[-'"\d]/.test(text) || text === member?.assigned?.written;
  return isCertain ? text : undefined;
}

/** A base such as `Mapping[str, Item]`, with a link for each name. */
export const linkedNames = (
  text: string,
  role: (name: string, content: string) => string,
): string =>
  text.replace(/[^[\](),\s]+|[[(]/g, (part) =>
    /[[(]/.test(part) ? `\\${part}` : role('py:obj', part),
  );

export const isSpecial = (name: string): boolean => name.startsWith('__') && name.endsWith('__');
export const isPrivate = (name: string): boolean => name.startsWith('_') && !name.endsWith('__');
