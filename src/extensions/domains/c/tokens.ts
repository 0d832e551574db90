/** The tokens of C or C++, with their brackets paired and their names qualified. */

export type CDomain = 'c' | 'cpp';

/** Sphinx writes a member of a C struct as `outer.inner`. */
export const separators: Record<CDomain, string> = {c: '.', cpp: '::'};

export interface Token {
  text: string;
  /** The white space before it. */
  space: string;
  /** Whether it is a name that a writer could have declared. */
  isName: boolean;
  /** For an opening bracket, the index of the one that closes it. */
  close?: number;
  /** For a name after a scope, as `b` in `a::b`, the index of the scope's name. */
  owner?: number;
}

const words = (list: string): Set<string> => new Set(list.split(/\s+/));

export const builtInTypes =
  words(`void bool _Bool char char8_t char16_t char32_t wchar_t short int long signed
  unsigned float double auto _Complex __int64 __int128`);

const inC = `const volatile restrict __restrict __restrict__ static extern inline register typedef struct union
  enum sizeof alignof alignas _Alignas _Alignof _Atomic _Noreturn _Thread_local thread_local typeof true false
  __attribute__ __declspec`;

const keywords: Record<CDomain, Set<string>> = {
  c: words(inC),
  cpp: words(`${inC} class typename template virtual explicit friend mutable constexpr consteval constinit
    noexcept throw final override public protected private default delete new this nullptr decltype requires
    typeid static_cast dynamic_cast const_cast reinterpret_cast and or not xor`),
};

const literal = String.raw`\w{0,2}"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'|\d[\w.']*`;
const name = String.raw`@?[\p{L}_$][\p{L}\p{N}_$]*|@\w+`;
const operator = String.raw`operator\b ?(?:\( ?\)|\[ ?\]|"" ?\w+|[-+*/%^&|~!=<>,]+|[^(]*[^(\s])`;
const patterns: Record<CDomain, RegExp> = {
  c: new RegExp(String.raw`(\s*)(?:${literal}|(${name})|->|\.\.\.|\S)`, 'gu'),
  cpp: new RegExp(
    String.raw`(\s*)(?:${literal}|(${operator}|~?(?:${name}))|::|->|\.\.\.|<<|<=|\S)`,
    'gu',
  ),
};

/** A `<` that nothing closes is a comparison, and gets no partner. */
function pairBrackets(tokens: Token[], domain: CDomain): void {
  const open: Token[] = [];
  for (const [index, token] of tokens.entries()) {
    const {text} = token;
    if ('([{'.includes(text) || (text === '<' && domain === 'cpp')) open.push(token);
    else if (text === '>' && open.at(-1)?.text === '<') open.pop()!.close = index;
    else if (')]}'.includes(text)) {
      while (open.at(-1)?.text === '<') open.pop();
      if (open.length > 0) open.pop()!.close = index;
    }
  }
}

export function tokenize(source: string, domain: CDomain): Token[] {
  const tokens = [...source.trim().matchAll(patterns[domain])].map(
    ([all, space = '', word]): Token => ({
      text: all.slice(space.length),
      space,
      isName: word !== undefined && !keywords[domain].has(word) && !builtInTypes.has(word),
    }),
  );
  pairBrackets(tokens, domain);
  for (const [index, token] of tokens.entries()) {
    const after = token.isName ? afterArguments(tokens, index) : Infinity;
    const [joint, next] = [tokens[after], tokens[after + 1]];
    if (joint?.text === separators[domain] && next?.isName) next.owner = index;
  }
  return tokens;
}

/** The index of what follows the token at `index` and any template arguments that it has. */
export function afterArguments(tokens: Token[], index: number): number {
  const next = tokens[index + 1];
  return (next?.text === '<' ? (next.close ?? index) : index) + 1;
}

/** The indexes of the parts of the qualified name that ends at `index`. */
export function partsOf(tokens: Token[], index: number): number[] {
  const parts = [];
  for (let at: number | undefined = index; at !== undefined; at = tokens[at]!.owner) parts.push(at);
  return parts.reverse();
}

/** One spelling for all the ways to space some tokens. */
export const spell = (tokens: Token[]): string =>
  tokens
    .map(({text}) => text)
    .join(' ')
    .replace(/(?<![\p{L}\p{N}_]) | (?![\p{L}\p{N}_])/gu, '');

export type Range = [from: number, to: number];

/** The ranges between the commas inside the bracket that opens at `open`. */
export function itemsIn(tokens: Token[], open: number): Range[] {
  const end = tokens[open]?.close ?? open;
  const items: Range[] = [];
  for (let from = open + 1, at = from; at <= end; at = (tokens[at]!.close ?? at) + 1) {
    if (at < end && tokens[at]!.text !== ',') continue;
    if (at > from) items.push([from, at]);
    from = at + 1;
  }
  return items;
}
