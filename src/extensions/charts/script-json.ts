/** Python's chart libraries write their data into a script as JSON, from which we take it back. */
import {parseJson} from '../notebooks/index.js';

/** The offset just past the string, list or object that starts at `from`. */
function endOfValue(script: string, from: number): number | undefined {
  const token = /["\\[\]{}]/g;
  token.lastIndex = from;
  let [depth, inString] = [0, false];
  for (let found = token.exec(script); found; found = token.exec(script)) {
    const [mark] = found;
    if (mark === '\\') token.lastIndex++;
    else if (mark === '"') inString = !inString;
    else if (!inString) depth += mark === '[' || mark === '{' ? 1 : -1;
    if (!inString && depth === 0) return token.lastIndex;
  }
  return undefined;
}

/** The JSON values, with commas between them, that follow the first match of `opening`. */
export function valuesAfter(opening: RegExp, script: string): unknown[] {
  const match = opening.exec(script);
  if (!match) return [];
  const values: unknown[] = [];
  const gap = /\s*,?\s*(?=["[{])/y;
  gap.lastIndex = match.index + match[0].length;
  while (gap.test(script)) {
    const end = endOfValue(script, gap.lastIndex);
    if (end === undefined) break;
    try {
      values.push(parseJson(script.slice(gap.lastIndex, end)));
    } catch {
      break;
    }
    gap.lastIndex = end;
  }
  return values;
}

/** Whether HTML has only scripts and the boxes that they draw in, so that a chart can stand for it. */
export const isOnlyBoxes = (html: string): boolean =>
  !html
    .replace(/<(script|style)[\s>][^]*?<\/\1>/gi, '')
    .replace(/<\/?(!doctype|html|head|body|meta|div)\b[^>]*>/gi, '')
    .trim();
