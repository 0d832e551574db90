/** `:name: value`, in a field list, in a directive's options and at the top of a page. */
import {dropEscapes, markEscapes} from './characters.js';
import {type Block, type Cut, hanging, repeat, skipWhile, toBlock} from './lines.js';

export const fieldMarker = /^:(?![: ])((?:[^:\\]|\\.|:(?![ `]|$))*)(?<! ):(?: +|$)/;

export interface Field extends Cut {
  name: string;
}

/** The fields that follow each other from `at` on. */
export function readFields(block: Block, at: number): Field[] {
  const fields: Field[] = [];
  repeat(block, at, (index) => {
    const [marker, name] = fieldMarker.exec(block.lines[index]!) ?? [];
    if (!marker) return undefined;
    fields.push({name: name!, ...hanging(block, index, marker.length)});
    return fields.at(-1)!.end;
  });
  return fields;
}

export const plainName = ({name}: Field): string => dropEscapes(markEscapes(name));

export const plainValue = ({lines}: Field): string => lines.join('\n').trim();

/** The field list that opens a page, below any comments and labels. An empty field is `true`. */
export function rstFrontMatter(text: string): Record<string, unknown> {
  if (!/^:/m.test(text)) return {};
  const block = toBlock(text);
  const at = skipWhile(block.lines, 0, (line) => /^(?:$| |\.\.(?:$| (?!\S+::)))/.test(line));
  return Object.fromEntries(
    readFields(block, at).map((field) => [plainName(field), plainValue(field) || true]),
  );
}
