/** Cuts a Jinja template into its text, its `{{ expressions }}` and its `{% statements %}`. */
import type {Origin, Source} from '../tree/nodes.js';
import {lineBreaksIn} from '../tree/text.js';

export interface Piece extends Origin {
  kind: 'text' | 'expression' | 'statement';
  text: string;
}

export class TemplateError extends Error {
  constructor(
    message: string,
    readonly origin: Origin,
  ) {
    super(message);
  }
}

const inTag = String.raw`(?:"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'|[^"'])*?`;
const tags = {
  '{#': /\{#([-+]?)([^]*?)([-+]?)#\}/y,
  '{%': new RegExp(String.raw`\{%([-+]?)(${inTag})([-+]?)%\}`, 'y'),
  '{{': new RegExp(String.raw`\{\{([-+]?)(${inTag})(-?)\}\}`, 'y'),
};

/** `trimsBlocks` is Jinja's `trim_blocks` and `lstrip_blocks` together: a statement takes its line with it. */
export function piecesOf(source: Source, trimsBlocks: boolean): Piece[] {
  const text = source.value.replace(/\r\n?/g, '\n').replace(/\n$/, '');
  const pieces: Piece[] = [];
  let [at, line, isRaw] = [0, source.line, false];
  const place = (): Origin => ({file: source.file, line});
  const advance = (to: number): void => {
    line += lineBreaksIn(text.slice(at, to));
    at = to;
  };
  while (at < text.length) {
    const opening = isRaw ? /\{%(?=[-+]?\s*endraw\b)/g : /\{[{%#]/g;
    opening.lastIndex = at;
    const start = opening.exec(text)?.index ?? text.length;
    const mark = text.slice(start, start + 2) as keyof typeof tags | '';
    const trimsLine = trimsBlocks && mark !== '{{';
    let before = text.slice(at, start);
    if (text[start + 2] === '-') {
      before = before.trimEnd();
    } else if (mark && trimsLine && text[start + 2] !== '+') {
      const lineStart = text.lastIndexOf('\n', start - 1) + 1;
      if (!text.slice(lineStart, start).trim()) before = text.slice(at, Math.max(at, lineStart));
    }
    if (before) pieces.push({...place(), kind: 'text', text: before});
    advance(start);
    if (!mark) break;

    tags[mark].lastIndex = start;
    const [whole, , inner = '', closing] = tags[mark].exec(text) ?? [];
    if (!whole) throw new TemplateError(`"${mark}" is never closed`, place());
    if (mark === '{%' && /^(end)?raw$/.test(inner.trim())) isRaw = !isRaw;
    else if (mark === '{%') pieces.push({...place(), kind: 'statement', text: inner});
    else if (mark === '{{') pieces.push({...place(), kind: 'expression', text: inner});
    const space = closing === '-' ? /\s*/y : trimsLine && !closing ? /\n?/y : /(?:)/y;
    space.lastIndex = start + whole.length;
    space.test(text);
    advance(space.lastIndex);
  }
  return pieces;
}
