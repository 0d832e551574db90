/** The TeX of a BibTeX field as inline nodes. Maths becomes plain symbols, with raised and lowered text. */
import {limits} from '../../base/settings/limits.js';
import {element, link, text} from '../../base/tree/build.js';
import type {Content} from '../../base/tree/nodes.js';
import {runsCode} from '../../base/tree/urls.js';
import {plainText} from '../../base/tree/walk.js';
import {accents, ligatures, switches, symbols, wrappers} from './symbols.js';

const tokenPattern = /\\[a-z]+ ?|\\.|---?|``|''|./gisu;

/** Makes a link, or only its text when following it would run code. */
export const safeLink = (url: string, children: Content[] | string = url): Content =>
  runsCode(url) ? element('span', {}, children) : link(url, children);

/** A URL or DOI, less the escapes that reference managers put in it. */
export const verbatim = (tex: string): string => tex.replace(/\\(?=[_%&#$~])|[{}]/g, '');

function append(list: Content[], added: Content[]): void {
  for (const node of added) {
    const last = list.at(-1);
    if (node.type === 'text' && last?.type === 'text') last.value += node.value;
    else list.push(node);
  }
}

/** With `sentenceCase`, letters after the first are lowered unless braces or maths protect them. */
export function texNodes(tex: string, sentenceCase = false): Content[] {
  const tokens = tex.match(tokenPattern) ?? [];
  let at = 0;
  let depth = 0;
  let protections = 0;
  let inMath = false;
  let started = false;

  function letters(value: string): Content[] {
    const first = !started;
    started = true;
    if (!sentenceCase || protections > 0 || inMath) return [text(value)];
    return [text(first ? value.toUpperCase() : value.toLowerCase())];
  }

  /** Reads up to the brace that closes the current group, and leaves that brace unread. */
  function sequence(): Content[] {
    const list: Content[] = [];
    while (at < tokens.length && tokens[at] !== '}') append(list, item());
    return list;
  }

  function group(): Content[] {
    protections++;
    const list = sequence();
    protections--;
    at++;
    return list;
  }

  function argument(): Content[] {
    while (tokens[at] === ' ') at++;
    return at < tokens.length && tokens[at] !== '}' ? item() : [];
  }

  function verbatimArgument(): string {
    const start = at;
    while (at < tokens.length && tokens[at++] !== '}');
    return verbatim(tokens.slice(start, at).join(''));
  }

  function accented(mark: string): Content[] {
    const [letter = '', ...rest] = plainText(argument()).replace('ı', 'i').replace('ȷ', 'j');
    return [text(letter ? `${letter}${mark}${rest.join('')}`.normalize() : '')];
  }

  function command(name: string): Content[] {
    const symbol = symbols.get(name) ?? symbols.get(name.replace(/^text/, ''));
    if (symbol !== undefined) return letters(symbol);
    if (name === '~' && tokens[at] === '{' && tokens[at + 1] === '}') return letters('~');
    if (accents.has(name)) return accented(accents.get(name)!);
    if (wrappers.has(name)) return [element(wrappers.get(name)!, {}, argument())];
    if (switches.has(name)) return [element(switches.get(name)!, {}, sequence())];
    if (name === 'url') return [safeLink(verbatimArgument())];
    if (name === 'href') return [safeLink(verbatimArgument(), argument())];
    if (name === 'noopsort') {
      argument();
      return [];
    }
    // An unknown command shows its argument, or with none its name, which suits `\LaTeX` and `\&`.
    const hasArgument = /^[a-z]/i.test(name) && tokens[at] === '{' && tokens[at + 1] !== '}';
    if (hasArgument || /^(rm|sc|sf|cal)$/.test(name)) return [];
    started = true;
    return [text(name + (/\w $/.test(tokens[at - 1]!) ? ' ' : ''))];
  }

  function meaning(token: string): Content[] {
    if (token === '{') return group();
    if (token === '$') {
      inMath = !inMath;
      return [];
    }
    if (inMath && token === '^') return [element('sup', {}, argument())];
    if (inMath && token === '_') return [element('sub', {}, argument())];
    if (/^\\./s.test(token)) return command(token.slice(1).trimEnd() || ' ');
    return letters(ligatures.get(token) ?? token);
  }

  function item(): Content[] {
    const token = tokens[at++]!;
    if (depth >= limits.nesting) return [text(token)];
    depth++;
    const list = meaning(token);
    depth--;
    return list;
  }

  const list: Content[] = [];
  for (; at < tokens.length; at++) append(list, sequence());
  return list;
}

export const texText = (tex = ''): string => plainText(texNodes(tex)).normalize();
