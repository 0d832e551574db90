/**
 * Finds the sections of a docstring, in either style.
 *
 * Args:                     Parameters
 *     size (int): Text.     ----------
 *                           size : int
 *                               Text.
 */
import {hasText, type Line} from '../../base/writing/lines.js';
import {indentOf} from '../../base/tree/text.js';

export type Style = 'google' | 'numpy';

/** A section, or without a `heading` the text between two. */
export interface Section {
  heading?: Line;
  body: Line[];
}

export interface Scan {
  style: Style;
  /** Whether a title, in lower case, is one of a section. */
  isTitle(title: string): boolean;
  /** For each line, whether it is inside a fence. */
  fenced: boolean[];
}

const underline = /^[=\-`:'"~^_*+#<>]{2,}$/;

function nextText(lines: Line[], from: number): number {
  while (from < lines.length && !hasText(lines[from]!)) from++;
  return from;
}

/** The title of the section that starts at a line, if one does. */
function titleAt(lines: Line[], at: number, {style, isTitle, fenced}: Scan): string | undefined {
  const {text} = lines[at]!;
  const title = style === 'numpy' ? text : /^(.+):$/.exec(text)?.[1];
  if (!title || fenced[at] || !isTitle(title.toLowerCase())) return undefined;
  const isMarked =
    style === 'numpy'
      ? underline.test(lines[at + 1]?.text ?? '')
      : indentOf(lines[nextText(lines, at + 1)]?.text ?? '') > 0;
  return isMarked ? title : undefined;
}

/** A section ends at a line that is indented less than its first, and in NumPy's style at two blank lines. */
function endOfSection(lines: Line[], first: number, scan: Scan): number {
  const depth = indentOf(lines[first]?.text ?? '');
  const isEnd = (at: number): boolean => {
    const {text} = lines[at]!;
    if (text && indentOf(text) < depth) return true;
    if (scan.style === 'google' || scan.fenced[at]) return false;
    if (!text) return lines[at + 1]?.text === '';
    return text.startsWith('.. index::') || titleAt(lines, at, scan) !== undefined;
  };
  let end = first;
  while (end < lines.length && !isEnd(end)) end++;
  return end;
}

/** The text of each `heading` is the bare title. */
export function findSections(lines: Line[], scan: Scan): Section[] {
  const sections: Section[] = [];
  for (let at = 0; at < lines.length;) {
    const line = lines[at]!;
    const title = titleAt(lines, at, scan);
    if (title) {
      const first = nextText(lines, at + (scan.style === 'numpy' ? 2 : 1));
      at = endOfSection(lines, first, scan);
      sections.push({heading: {...line, text: title}, body: lines.slice(first, at)});
    } else {
      const last = sections.at(-1);
      if (last && !last.heading) last.body.push(line);
      else sections.push({body: [line]});
      at++;
    }
  }
  return sections;
}
