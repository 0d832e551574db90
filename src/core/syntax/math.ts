/**
 * $inline$ or \(inline\)
 *
 * $$ displayed $$ (label)      \[ displayed \]      \begin{align} … \end{align}
 */
import type {Construct} from 'micromark-util-types';
import type {Settings} from '../../base/declarations.js';
import type {MystMath} from '../../base/tree/nodes.js';
import type {Lookahead} from './lookahead.js';
import {rawBlock, type OpenBlock} from './raw-block.js';
import {rawSpan, type Span} from './raw-span.js';

const math = (value: string, display: boolean, label?: string): MystMath => ({
  type: 'mystMath',
  value: value.trim(),
  display,
  ...(label !== undefined && {label}),
});

const between = (close: number | undefined, size: number, display: boolean): Span | undefined =>
  close === undefined
    ? undefined
    : {end: close + size, node: (written) => math(written.slice(size, -size), display)};

const dollar = /(?<!(?<!\\)\\)\$/g;
const twoDollars = /(?<!(?<!\\)\\)\$\$/g;

/**
 * How dollars are read on a site that was not written for MyST: with care for shell variables and
 * prices, or as the site's remark-math reads them, which may be told to take only double ones.
 */
export type Dollars = 'besideShell' | 'remarkMath' | 'remarkMathDouble';

const isRemarkMath = (dollars?: Dollars): boolean => !!dollars?.startsWith('remarkMath');

/** Whether the dollars around `inner` belong to a shell, as in `$HOME/$USER`. `after` follows the second. */
function isShell(inner: string, after: string): boolean {
  if (!/^[A-Za-z_{(]/.test(inner)) return false;
  // The second dollar is inside a code span, a link's address or another element.
  if (/`|\]\(\S*$|<\/\w+>/.test(inner)) return true;
  if (!/^[A-Za-z_{(@#?]/.test(after) || /\\[A-Za-z]{2}|\^/.test(inner)) return false;
  // No formula ends in an operator or an opening mark.
  if (/[/:;,.=_*"([>|+\\-]$/.test(inner)) return !/^[A-Za-z]\*$/.test(inner);
  // Letters may follow a formula, as in `$n$th`, and so may a unit in brackets.
  return /^\w{2,}$|^[{(]/.test(inner)
    ? /^([A-Z_{]|[a-z]{3})/.test(after)
    : /^([A-Z_]{2}|\{\w+\}(?!`))/.test(after);
}

/** Whether the dollars around `inner` belong to two prices, as in `$5 and US$ 6`. `after` follows the second. */
function isMoney(inner: string, after: string): boolean {
  // An amount follows the first dollar, and the letters of a country stand before the second.
  const country = /^\d[^\\^_={}<>+]*[\s(/]([A-Z]{1,3})$/.exec(inner)?.[1];
  if (!country) return false;
  return /^(US|AU|CA|NZ|HK|SG|NT|MX)$/.test(country) || /^[ \u00A0]\d/.test(after);
}

export function inlineDollars(source: Lookahead, settings: Settings, dollars?: Dollars): Construct {
  const {text} = source;
  return rawSpan('math_inline', (offset) => {
    if (text[offset + 1] === '$') {
      const close = source.nextInParagraph(twoDollars, offset + 3);
      if (settings.dmathDoubleInline) return between(close, 2, true);
      return isRemarkMath(dollars) ? between(close, 2, false) : undefined;
    }
    const close = source.nextInParagraph(dollar, offset + 1);
    if (close === undefined || dollars === 'remarkMathDouble') return undefined;
    if (dollars === 'remarkMath') return between(close, 1, false);
    const inner = `${text[offset + 1]}${text[close - 1]}`;
    const outer = `${text[offset - 1] ?? ''}${text[close + 1] ?? ''}`;
    if (!settings.dmathAllowSpace && /\s/.test(inner)) return undefined;
    if (!settings.dmathAllowDigits && /\d/.test(outer)) return undefined;
    const [formula, after] = [text.slice(offset + 1, close), text.slice(close + 1, close + 40)];
    if (dollars && (isShell(formula, after) || isMoney(formula, after))) return undefined;
    return between(close, 1, false);
  });
}

export function inlineBrackets(source: Lookahead): Construct {
  return rawSpan('math_inline', (offset) =>
    source.text[offset + 1] === '('
      ? between(source.nextInParagraph('\\)', offset + 3), 2, false)
      : undefined,
  );
}

/**
 * Makes a construct for displayed maths that runs to the first line that `ending` matches. Without
 * an end, it is text.
 */
function displayed(
  line: string,
  ending: RegExp,
  make: (text: string) => MystMath,
): MystMath | OpenBlock {
  if (ending.test(line.slice(2))) return make(line);
  return {
    closes: (text) => ending.test(text),
    finish: (lines, closed) => (closed ? make([line, ...lines].join('\n')) : undefined),
  };
}

/** Whether the paragraph so far has opened a `$$`, so that this line belongs to that formula. */
function insideDollars({text}: Lookahead, offset: number): boolean {
  const before = text.slice(Math.max(0, offset - 2000), offset).split(/\n[ \t>]*\n/);
  return before.at(-1)!.split('$$').length % 2 === 0;
}

const endings = {
  $$: {plain: /\$\$[ \t]*$/, labelled: /\$\$[ \t]*(?:\(([^()$\n]+)\)[ \t]*)?$/},
  '\\[': {plain: /\\\][ \t]*$/, labelled: /\\\][ \t]*(?:\(([^()$\n]+)\)[ \t]*)?$/},
};

export function blockMath(
  opener: '$$' | '\\[',
  source: Lookahead,
  settings: Settings,
  dollars?: Dollars,
): Construct {
  const ending = endings[opener][settings.dmathAllowLabels ? 'labelled' : 'plain'];
  const anyEnding = new RegExp(ending, 'gm');
  return rawBlock('math_block', (line, {offset, interrupts}) => {
    if (!line.startsWith(opener) || source.next(anyEnding, offset + 2) === Infinity) return false;
    if (line.includes('$$', 2) && !ending.test(line.slice(2))) return false;
    // To remark-math, a formula that ends on its first line is part of a paragraph.
    if (isRemarkMath(dollars) && /.\$\$\s*$/.test(line.slice(2))) return false;
    if (interrupts && insideDollars(source, offset)) return false;
    return displayed(line, ending, (text) => {
      const close = ending.exec(text.slice(2))!;
      return math(text.slice(2, close.index + 2), true, close[1]?.trim().replace(/\s+/g, '-'));
    });
  });
}

const environment =
  /^\\begin\{((?:equation|multline|gather|align|alignat|flalign|[pbBvV]?matrix|eqnarray)\*?)\}/;

export function amsmath(source: Lookahead): Construct {
  return rawBlock('amsmath', (line, {offset, interrupts}) => {
    const name = environment.exec(line)?.[1];
    if (!name || source.next(`\\end{${name}}`, offset) === Infinity) return false;
    if (interrupts && insideDollars(source, offset)) return false;
    const ending = new RegExp(`\\\\end\\{${name.replace('*', '\\*')}\\}[ \\t]*$`);
    // An empty label asks for a number, which LaTeX gives to an environment without a star.
    return displayed(line, ending, (text) => math(text, true, name.endsWith('*') ? undefined : ''));
  });
}
