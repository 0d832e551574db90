/** Reads a docstring as numpydoc does: a summary, and then sections under underlined titles. */
import {hasText, lineAt, outdent, outlined, trimmed, type Line} from '../../base/writing/lines.js';
import type {Origin} from '../../base/tree/nodes.js';

export interface Section {
  /** Its text is the title, with a capital for each word. */
  heading: Line;
  body: Line[];
}

export interface Docstring {
  /** A call such as `f(x, y)` that stands above the summary. */
  signature?: string;
  summary: Line[];
  sections: Section[];
}

export interface Item {
  place: Origin;
  name: string;
  type: string;
  description: Line[];
}

export const indexTitle = '.. index::';

const call = /^(?:[\w., ]+=)?\s*[\w.]+\(.*\)$/;

const capitalize = (title: string): string =>
  title.toLowerCase().replace(/(?<=^| )./g, (letter) => letter.toUpperCase());

/** A title starts a paragraph, and its underline is at least as long as it is. */
function isTitle(lines: Line[], at: number): boolean {
  const title = lines[at]!.text.trim();
  if (!title || (at > 0 && hasText(lines[at - 1]!))) return false;
  const below = lines[at + 1]?.text.trim() ?? '';
  return (
    title.startsWith(indexTitle) || (/^(?:-+|=+)/.exec(below)?.[0].length ?? 0) >= title.length
  );
}

function takeSignature(lines: Line[]): Pick<Docstring, 'signature' | 'summary'> {
  let [summary, signature]: [Line[], string?] = [trimmed(lines)];
  while (summary.length > 0) {
    const end = summary.findIndex((line) => !hasText(line));
    const paragraph = end < 0 ? summary : summary.slice(0, end);
    const text = paragraph.map((line) => line.text.trim()).join(' ');
    if (!call.test(text)) break;
    [summary, signature] = [trimmed(summary.slice(paragraph.length)), text];
  }
  return {summary, signature};
}

/** `fenced` says for each line whether it is inside a fence. */
export function readDocstring(docstring: Line[], fenced: boolean[]): Docstring {
  const lines = outdent(docstring);
  const starts = [...lines.keys()].filter((at) => !fenced[at] && isTitle(lines, at));
  const sections = starts.map((start, index) => {
    const heading = lines[start]!;
    const title = heading.text.trim();
    const isIndex = title.startsWith(indexTitle);
    const body = trimmed(lines.slice(start + (isIndex ? 1 : 2), starts[index + 1]));
    return {heading: lineAt(heading, isIndex ? title : capitalize(title)), body};
  });
  return {...takeSignature(lines.slice(0, starts[0])), sections};
}

/** `alone` is what a head without " : " gives. */
export function readItems(body: Line[], alone: 'name' | 'type'): Item[] {
  return outlined(outdent(body)).map(({head, rest}) => {
    const text = head.text.trim();
    const colon = text.indexOf(' : ');
    const parts =
      colon < 0
        ? {name: '', type: '', [alone]: text.replace(/ :$/, '')}
        : {name: text.slice(0, colon).trim(), type: text.slice(colon + 3).trim()};
    return {place: head, ...parts, description: trimmed(rest)};
  });
}
