/** What a terminal would show of a program's output: its colours, and the last state of each line. */
import type Anser from 'anser';
import {anser} from '../../../base/files/libraries.js';
import {limits} from '../../../base/settings/limits.js';
import {classNames, code, component, element, text} from '../../../base/tree/build.js';
import type {Content} from '../../../base/tree/nodes.js';
import {hasMore} from '../../../base/tree/text.js';
import {plainText} from '../../../base/tree/walk.js';
import type {Context} from '../../../core/extension/index.js';

/* eslint-disable no-control-regex -- control characters are the subject */
/** Titles and hyperlinks, then every sequence but those that set a colour. */
const otherEscapes =
  /\x1b\][^\x07\x1b\n]*(?:\x07|\x1b\\)|\x1b\[[\d;:?]*[@-ln-~]|\x1b[()][A-Z\d]|\x1b(?!\[[\d;]*m)/g;
const controls = /[\0-\x07\x0b\x0c\x0e-\x1a\x1c-\x1f]/g;
const colours = /\x1b\[[\d;]*m/g;
/* eslint-enable no-control-regex */

/** A progress bar redraws itself with carriage returns or backspaces. */
function lastState(line: string): string {
  const last = line.split('\r').findLast(Boolean) ?? '';
  if (!last.includes('\b')) return last;
  const kept: string[] = [];
  for (const char of last) {
    if (char === '\b') kept.pop();
    else kept.push(char);
  }
  return kept.join('');
}

/** The colour that an entry names: 16 have names, for a theme to choose, and the rest are fixed. */
function fixedColor(name: string | null, trueColor: string | null): string | undefined {
  if (name === 'ansi-truecolor') return `rgb(${trueColor})`;
  const index = /^ansi-palette-(\d+)$/.exec(name ?? '')?.[1];
  if (!index) return undefined;
  return `rgb(${anser().ansiToJson(`\x1b[38;5;${index}m.`).at(-1)!.fg})`;
}

function run(entry: Anser.AnserJsonEntry): Content {
  const color = fixedColor(entry.fg, entry.fg_truecolor);
  const backgroundColor = fixedColor(entry.bg, entry.bg_truecolor);
  const className = classNames(
    !color && !!entry.fg && `${entry.fg}-fg`,
    !backgroundColor && !!entry.bg && `${entry.bg}-bg`,
    ...entry.decorations.map((decoration) => `ansi-${decoration}`),
  );
  const style = color || backgroundColor ? {color, backgroundColor} : undefined;
  return className || style
    ? element('span', {className, style}, entry.content)
    : text(entry.content);
}

export function terminalNodes(output: string, context: Context): Content[] {
  const shown = output
    .replace(otherEscapes, '')
    .replace(controls, '')
    .split('\n')
    .map(lastState)
    .join('\n')
    .trimEnd();
  if (!shown.includes('\x1b')) return shown ? [text(shown)] : [];
  if (hasMore(shown, '\x1b', limits.colourCodes)) {
    const excess = `more than ${limits.colourCodes} colour codes`;
    context.warn('limit', `an output has ${excess}, and is shown without colours`);
    return [text(shown.replace(colours, ''))];
  }
  return anser().ansiToJson(shown, {use_classes: true, remove_empty: true}).map(run);
}

/** With a `lexer` other than MyST-NB's own two, the text is highlighted as code and has no colours of its own. */
export function textOutput(
  output: string,
  context: Context,
  kind?: 'stderr' | 'error',
  lexer?: string,
): Content[] {
  const content = terminalNodes(output, context);
  if (content.length === 0) return [];
  if (lexer && !/^(myst-ansi|ipythontb|none|text)$/.test(lexer))
    return [code(plainText(content), lexer)];
  return [
    {...component('Cell/Text', {kind}, element('samp', {}, content)), data: {preformatted: true}},
  ];
}
