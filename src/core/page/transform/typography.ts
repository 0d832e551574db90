/** Curly quotes, dashes and symbols: the `smartquotes` and `replacements` extensions, and Sphinx's own. */
import type {Root, Text} from 'mdast';
import type {Content} from '../../../base/tree/nodes.js';
import {isLiteral} from '../../../base/tree/prose.js';
import {plainText} from '../../../base/tree/walk.js';
import type {Reader} from '../reader.js';

/** For each language: the opening and closing double quotes, and then the single ones. */
const quotesByLanguage: Record<string, string> = {
  cs: '„“‚‘', da: '»«›‹', de: '„“‚‘', es: '«»“”', fi: '””’’', fr: '«»“”', hu: '„”»«', it: '«»“”',
  nb: '«»’’', pl: '„”«»', pt: '«»“”', 'pt-br': '“”‘’', ru: '«»„“', sv: '””’’', uk: '«»„“',
}; // prettier-ignore

const symbols: Record<string, string> = {c: '©', r: '®', tm: '™'};

const replacements = (text: string): string =>
  text
    .replace(/\((c|r|tm)\)/gi, (_, name: string) => symbols[name.toLowerCase()]!)
    .replaceAll('+-', '±')
    .replace(/\.{2,}/g, '…')
    .replace(/([?!])…/g, '$1..')
    .replace(/([?!]){4,}/g, '$1$1$1')
    .replace(/,{2,}/g, ',')
    .replace(/(?<!-)---(?!-)/g, '—')
    .replace(/(?<=^|\s)--(?=\s|$)|(?<=[^-\s])--(?=[^-\s])/g, '–');

const dashes = (text: string): string =>
  text
    .replaceAll('---', '—')
    .replaceAll('--', '–')
    .replace(/\.\.\.|\. \. \./g, '…');

/**
 * Makes the quotes in a text curly. `before` and `after` are its neighbours, which decide a quote at
 * its edge.
 */
function curl(text: string, before: string, after: string, marks: string): string {
  return text.replace(/["']/g, (quote, at: number) => {
    const previous = text[at - 1] ?? before;
    const next = text[at + 1] ?? after;
    const opens =
      /[\s([{–—-]/.test(previous) || (/["']/.test(previous) && /\s/.test(text[at - 2] ?? before));
    if (quote === '"') return marks[opens && /\S/.test(next) ? 0 : 1]!;
    if (opens && /\S/.test(next) && !/^\d\ds/.test(text.slice(at + 1, at + 4))) return marks[2]!;
    return /[\p{L}\p{N}]/u.test(next) ? '’' : marks[3]!;
  });
}

const runsOn = /^(emphasis|strong|delete|link|mystReference)$/;
const inlineTag = /^(a|abbr|b|cite|del|em|i|mark|s|small|span|strong|sub|sup|u)$/;

export function applyTypography(root: Root, reader: Reader): void {
  const language = reader.settings.language.toLowerCase().replace('_', '-');
  const sphinx = reader.settings.smartquotes && !/^(ja|zh)/.test(language);
  const quotes = sphinx || reader.uses('smartquotes');
  const symbolic = reader.uses('replacements');
  if (!quotes && !symbolic) return;
  const marks = quotesByLanguage[language] ?? quotesByLanguage[language.split('-')[0]!] ?? '“”‘’';
  const convert = (text: string, before = ' ', after = ' '): string => {
    const replaced = symbolic ? replacements(text) : text;
    const dashed = sphinx ? dashes(replaced) : replaced;
    return quotes ? curl(dashed, before, after, marks) : dashed;
  };

  // All text in order, with a stand-in for whatever separates or interrupts it.
  const run: (Text | string)[] = [];
  const gather = (node: Content): void => {
    const title = node.data?.subject?.title;
    if (title) node.data!.subject!.title = convert(title);
    const isAutolink = node.type === 'link' && node.url.endsWith(plainText(node.children));
    if (node.type === 'text') run.push(node.value ? node : '');
    else if (node.type === 'break' || node.type === 'code') run.push(' ');
    else if (!('children' in node) || isLiteral(node) || isAutolink) run.push('x');
    else {
      const edge =
        runsOn.test(node.type) || (node.type === 'mystElement' && inlineTag.test(node.tag))
          ? ''
          : ' ';
      run.push(edge);
      node.children.forEach(gather);
      run.push(edge);
    }
  };
  root.children.forEach(gather);

  const parts = run.filter(Boolean);
  const texts = parts.map((part) => (typeof part === 'string' ? part : part.value));
  for (const [index, part] of parts.entries()) {
    if (typeof part !== 'string')
      part.value = convert(part.value, texts[index - 1]?.at(-1), texts[index + 1]?.[0]);
  }
}
