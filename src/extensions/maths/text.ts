/** Text inside maths, as in `\text{…}`. */
import {rewriteTex} from './scanner.js';

/** The opening of a text command with no maths or other group inside, and that text. */
const plainText =
  /(\\(?:text(?:rm|it|bf|sf|tt|normal)?|[mhf]box)\s*\{)((?:[^{}$\\\n]|\\[^(\n])*)\}/g;

/**
 * MathJax 3 shows `\text{cost_total, 5%}` as it is written, where TeX needs backslashes. A `#`
 * before a digit is left, since it may be the argument of a macro.
 */
export const escapeText = (tex: string): string =>
  tex.replace(plainText, (_, opening: string, words: string) => {
    const escaped = words.replace(/\\.|[_&%^]|#(?![\d#])/g, (mark) =>
      mark.length > 1 ? mark : mark === '^' ? '\\textasciicircum{}' : `\\${mark}`,
    );
    return `${opening}${escaped}}`;
  });

/** TeX that shows these characters in text mode. */
export const asTex = (words: string): string =>
  words.replace(/[\\^~]/g, ' ').replace(/[_&%#${}]/g, '\\$&');

/** Replaces each `\ref` and `\eqref` with what `numberOf` gives for its label. */
export function replaceReferences(tex: string, numberOf: (label: string) => string): string {
  return rewriteTex(tex, (token, scanner) => {
    if (token !== '\\ref' && token !== '\\eqref') return undefined;
    const number = asTex(numberOf(scanner.argument().trim()));
    return token === '\\ref' ? `\\textrm{${number}}` : `\\textrm{(${number})}`;
  });
}

/** Whether a formula may link to this URL: one on the web, an email address, or a relative one. */
export const isSafeUrl = (url: string): boolean =>
  /^(?:https?:|mailto:|[^:&]*(?:$|[/?#]))/i.test(url);
