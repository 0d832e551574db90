/** The signature of a `def`, from its annotations or its `# type:` comments. */
import {splitOutside} from '../../../base/tree/text.js';
import {annotationOf} from '../evaluate/annotations.js';
import {expressionOf} from '../evaluate/expressions.js';
import type {Place} from '../evaluate/place.js';
import {parseExpression, type Header} from '../syntax/parse.js';
import type {Comment, Statement} from '../syntax/statements.js';
import type {Annotation, Parameter, Signature} from '../types.js';
import {str, type Arguments, type Value} from '../values.js';

/** The type in a comment such as `# type: int`. */
export const typeInComment = (comment: Comment | undefined): string | undefined =>
  /^#\s*type:\s*(?!ignore\b)([^#\s][^#]*)/.exec(comment?.text ?? '')?.[1]?.trim();

export const commentAnnotation = (type: string, place: Place): Annotation =>
  annotationOf(parseExpression(type, 1), place, {isComment: true});

function withTypeComments(signature: Signature, statement: Statement, place: Place): Signature {
  const whole = [statement.after, ...(statement.body?.[0]?.above ?? [])]
    .map(typeInComment)
    .find(Boolean);
  const [, list, returns] = /^\(([^]*)\)\s*->\s*(.+)$/.exec(whole ?? '') ?? [];
  if (!returns) return signature;
  const types = splitOutside(list!, ',').map((type) => type.trim().replace(/^\*+/, ''));
  const listed = types.filter((type) => type && type !== '...');
  const beside = new Map(
    [...statement.text.matchAll(/^(?:.*\(|\s*)\**(\w+)[^#\n]*(#.*)/gm)].map(([, name, text]) => [
      name,
      typeInComment({text: text!, line: statement.line}),
    ]),
  );
  // The list may leave out `self`.
  const skipped = signature.parameters.length - listed.length;
  const parameters = signature.parameters.map((parameter, index) => {
    const type = listed[index - skipped] ?? beside.get(parameter.name);
    return type && !parameter.annotation
      ? {...parameter, annotation: commentAnnotation(type, place)}
      : parameter;
  });
  return {parameters, returns: signature.returns ?? commentAnnotation(returns, place)};
}

export function signatureOf(header: Header, place: Place, statement?: Statement): Signature {
  const signature: Signature = {
    parameters: header.parameters.map(({name, kind, annotation, default: value}) => ({
      name,
      kind,
      annotation: annotation && annotationOf(annotation, place),
      default: value && expressionOf(value, place),
    })),
    returns: header.returns && annotationOf(header.returns, place),
  };
  return statement && place.scope.unit.readsTypeComments
    ? withTypeComments(signature, statement, place)
    : signature;
}

/** The value of each parameter in a call. Nothing when the arguments do not fit. */
export function bindArguments(
  parameters: Parameter[],
  given: Arguments,
): Map<string, Value> | undefined {
  const values = new Map<string, Value>();
  const [positional, named] = [[...given.positional], new Map(given.named)];
  if (named.has('**')) return undefined;
  for (const {name, kind, default: fallback} of parameters) {
    let value: Value | undefined;
    if (kind === 'var-positional') value = {kind: 'tuple', items: positional.splice(0)};
    else if (kind === 'var-keyword') {
      value = {kind: 'dict', entries: [...named].map(([key, one]) => [str(key), one])};
    } else {
      value =
        (kind === 'keyword-only' ? undefined : positional.shift()) ??
        named.get(name) ??
        fallback?.value;
      named.delete(name);
    }
    if (!value) return undefined;
    values.set(name, value);
  }
  return positional.length > 0 ? undefined : values;
}
