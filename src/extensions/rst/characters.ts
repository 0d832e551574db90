/** Backslash escapes, names, and what may stand around inline markup. */

/** Marks each escaping backslash as NUL, so that a pattern can tell it from an escaped one. */
export const markEscapes = (text: string): string =>
  text.replaceAll('\0', '\ufffd').replace(/\\([^]?)/g, '\0$1');

/** An escaped space or line break vanishes with its backslash. */
export const dropEscapes = (marked: string): string => marked.replace(/\0[ \n]?/g, '');

export const restoreEscapes = (marked: string): string => marked.replaceAll('\0', '\\');

/** A name that needs no backticks: words with single punctuation marks between them. */
export const simpleName = String.raw`[\p{L}\p{N}]+(?:[-._+:][\p{L}\p{N}]+)*`;

/** Where the longest simple name that ends at `end` starts, looking no further back than `from`. */
export function startOfName(text: string, from: number, end: number): number {
  const isWord = (at: number): boolean => at >= from && /[\p{L}\p{N}]/u.test(text[at]!);
  let start = end;
  while (
    isWord(start - 1) ||
    (start < end && /[-._+:]/.test(text[start - 1] ?? '') && isWord(start - 2))
  ) {
    start--;
  }
  return start;
}

/** A pattern for the place where inline markup may start. */
export const markupStart = String.raw`(?<=^|[\s'"(<[{\-\/:]|(?![\0-\x7f])[\p{Ps}\p{Pi}\p{Pf}\p{Pd}\p{Po}])`;

/** A pattern for the place where it may end. */
export const markupEnd = String.raw`(?=$|[\s\0'")>\]}\-\/:.,;!?\\‚„]|(?![\0-\x7f])[\p{Pe}\p{Pi}\p{Pf}\p{Pd}\p{Po}])`;

/** What `pattern`, which is sticky or global, finds from `at` on. */
export function matchAt(pattern: RegExp, text: string, at: number): RegExpExecArray | null {
  pattern.lastIndex = at;
  return pattern.exec(text);
}

const pairs = new Set(
  `'' "" () <> [] {} «» »« »» ‹› ›‹ ›› ‘’ ‘‚ ’’ ‚‘ ‚’ “” “„ ”” „“ „”`.split(' '),
);

/** Whether two characters enclose what is between them, as in `"*"` or `(*)`. */
export function isPair(before: string, after: string): boolean {
  const follows = after.charCodeAt(0) === before.charCodeAt(0) + 1;
  return pairs.has(before + after) || (follows && /^\p{Ps}\p{Pe}$/u.test(before + after));
}
