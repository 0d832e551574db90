/** Reads a Python signature: `Pool.take[T](n: int = 1, *rest) -> list[T]`. */
import {element, type Children} from '../../base/tree/build.js';
import {splitOutside} from '../../base/tree/text.js';
import type {Context} from '../../core/extension/index.js';
import {annotation} from './annotation.js';
import {parametersNode} from './parameters.js';

export interface PythonSignature {
  /** The dotted names before the last. */
  path: string[];
  name: string;
  typeParameters?: string;
  parameters?: string;
  returns?: string;
}

/** What is inside the brackets that `text` starts with, if it does, and what follows them. */
export function bracketed(
  text: string,
  [open, close]: string,
): [inside: string | undefined, rest: string] {
  const [first = '', ...rest] = text.startsWith(open!) ? splitOutside(text, close!) : [];
  return rest.length > 0 ? [first.slice(1), rest.join(close).trim()] : [undefined, text];
}

/** Reads a Python signature. Gives nothing when the text is not one. */
export function readSignature(text: string): PythonSignature | undefined {
  const dotted = /^[\p{L}\p{N}_.]+/u.exec(text)?.[0] ?? '';
  const path = dotted.split('.');
  const name = path.pop();
  const [typeParameters, afterTypes] = bracketed(text.slice(dotted.length).trim(), '[]');
  const [parameters, rest] = bracketed(afterTypes, '()');
  if (!name || (rest && !rest.startsWith('->'))) return undefined;
  const returns = rest.slice(2).trim() || undefined;
  return {path: path.filter(Boolean), name, typeParameters, parameters, returns};
}

const literals = {
  string: /^[bfru]{0,2}(['"]).*\1$/is,
  constant: /^(None|True|False|-?\.?\d[\w.+-]*)$/,
};

/** A default or a variable's value, which the theme colours when it is a plain literal. */
export function value(text: string): Children {
  const [type] = Object.entries(literals).find(([, pattern]) => pattern.test(text)) ?? [];
  return type ? element('span', {className: `myst-signature-${type}`}, text) : text;
}

function parameter(written: string, context: Context): Children {
  const [head = '', ...given] = splitOutside(written, '=');
  const [name = '', ...type] = splitOutside(head, ':');
  return [
    element('var', {}, name.trim()),
    type.length > 0 && [': ', annotation(type.join(':').trim(), context)],
    given.length > 0 && [type.length > 0 ? ' = ' : '=', value(given.join('=').trim())],
  ];
}

export const partsOfList = (written: string): string[] =>
  splitOutside(written, ',')
    .map((part) => part.trim())
    .filter(Boolean);

interface Layout {
  /** The length of the signature as it is written. */
  length: number;
  isSingleLine?: boolean;
}

export function parameterList(
  written: string,
  {length, isSingleLine}: Layout,
  context: Context,
): Children {
  const {settings} = context;
  const longest = settings.pythonMaximumSignatureLineLength || settings.maximumSignatureLineLength;
  return parametersNode(
    partsOfList(written).map((part) => parameter(part, context)),
    {
      breaks: isSingleLine ? 'never' : longest && length > longest ? 'always' : 'asNeeded',
      trailingComma: settings.pythonTrailingCommaInMultiLineSignatures,
    },
  );
}
