/** Finds what a C or C++ declaration declares, without knowing which of its names are types. */
import {
  afterArguments,
  builtInTypes,
  itemsIn,
  partsOf,
  spell,
  tokenize,
  type CDomain,
  type Range,
  type Token,
} from './tokens.js';

export interface Declaration {
  tokens: Token[];
  /** The index of the first token after any `template<…>`. */
  start: number;
  /** The index of the last part of the declared name. */
  name?: number;
  /** The declared name in parts. A specialization's part has its arguments: `Box<int>`. */
  path: string[];
  /** The indexes of the names of its parameters, and of its template's. */
  parameters: number[];
  templateParameters: number[];
  /** What tells an overload from the others, such as `(int,char*)const`. */
  overload?: string;
}

/** Keywords whose brackets hold no parameters. */
const withOperand =
  /^(__attribute__|__declspec|_?[aA]lignas|_Atomic|decltype|typeof|explicit|requires)$/;
const afterParameters = /^(const|volatile|noexcept|throw|override|final|requires|__attribute__)$/;

/** Whether the bracket at `open` wraps a name, as in `void (*done)(int)`, and so holds no parameters. */
function wrapsName(tokens: Token[], open: number): boolean {
  const close = tokens[open]!.close!;
  const [next, second] = [tokens[close + 1]?.text, tokens[close + 2]?.text];
  return /^[*&^]$/.test(tokens[open + 1]!.text) || next === '(' || (next === '[' && second !== '[');
}

/** Whether a declaration goes on after the bracket at `open`, as after the macro in `API(int) run()`. */
function isMacroCall(tokens: Token[], open: number): boolean {
  const next = tokens[tokens[open]!.close! + 1]?.text ?? '';
  return /^[\p{L}_*]/u.test(next) && !afterParameters.test(next);
}

/** The last name before any parameters, size, value or bases. A parameter's name must follow a type. */
function declaredName(tokens: Token[], [from, to]: Range, needsType: boolean): number | undefined {
  let name: number | undefined;
  let hasType = !needsType;
  let hasLead = false;
  for (let at = from; at < to; at++) {
    const {text, isName, owner, close} = tokens[at]!;
    if (isName || builtInTypes.has(text)) {
      if (owner === undefined && (name !== undefined || !isName)) hasType = hasLead = true;
      name = isName ? at : undefined;
    } else if (withOperand.test(text)) {
      hasType ||= /type|Atomic/.test(text);
      at = tokens[at + 1]?.close ?? at;
    } else if (text === '(' && close !== undefined && wrapsName(tokens, at)) {
      [to, name, hasType] = [close, undefined, true];
    } else if (text === '(' && close !== undefined && !hasLead && isMacroCall(tokens, at)) {
      at = close;
    } else if (text === '<' || (text === '[' && tokens[at + 1]?.text === '[')) {
      at = close ?? at;
    } else if ('([{=:'.includes(text)) {
      break;
    }
  }
  return hasType ? name : undefined;
}

/** A parameter without its name and default value. */
function typeOf(tokens: Token[], [from, to]: Range): Token[] {
  const name = declaredName(tokens, [from, to], true);
  const all = tokens.slice(from, to).filter((_, index) => from + index !== name);
  const value = all.findIndex(({text}) => text === '=');
  return value < 0 ? all : all.slice(0, value);
}

function overloadOf(tokens: Token[], open: number): string {
  const types = itemsIn(tokens, open).map((range) => spell(typeOf(tokens, range)));
  const after = tokens.slice(tokens[open]!.close! + 1);
  const end = after.findIndex(({text}) => !/^(const|volatile|&)$/.test(text));
  return `(${types.join(',').replace(/^void$/, '')})${spell(end < 0 ? after : after.slice(0, end))}`;
}

function pathOf(tokens: Token[], name: number, templateParameters: number[]): string[] {
  const generic = new Set([',', '...', ...templateParameters.map((at) => tokens[at]!.text)]);
  return partsOf(tokens, name).map((at) => {
    const part = tokens.slice(at, afterArguments(tokens, at));
    // In `template<class T> Box<T>::size`, `Box<T>` is the template itself.
    const isSpecial = part.slice(2, -1).some(({text}) => !generic.has(text));
    return spell(isSpecial ? part : part.slice(0, 1));
  });
}

/** The parameters of a macro have no types. */
export function readDeclaration(source: string, domain: CDomain, isMacro = false): Declaration {
  const tokens = tokenize(source, domain);
  const templateParameters: number[] = [];
  let start = 0;
  while (tokens[start]?.text === 'template' && tokens[start + 1]?.close) {
    for (const range of itemsIn(tokens, start + 1)) {
      const isType = /^(typename|class|template)$/.test(tokens[range[0]]!.text);
      const name = declaredName(tokens, range, !isType);
      if (name !== undefined) templateParameters.push(name);
    }
    start = tokens[start + 1]!.close! + 1;
  }

  const name = declaredName(tokens, [start, tokens.length], false);
  if (name === undefined) return {tokens, start, path: [], parameters: [], templateParameters};
  const afterName = afterArguments(tokens, name);
  const open = afterName + Number(tokens[afterName]?.text === ')');
  const isCall = tokens[open]?.text === '(' && tokens[open]!.close !== undefined;
  const ranges = isCall ? itemsIn(tokens, open) : [];
  return {
    tokens,
    start,
    name,
    path: pathOf(tokens, name, templateParameters),
    parameters: ranges.flatMap((range) => declaredName(tokens, range, !isMacro) ?? []),
    templateParameters,
    overload: isCall ? overloadOf(tokens, open) : undefined,
  };
}
