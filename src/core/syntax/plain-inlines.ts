/** Reads a line of prose without micromark, when it has only the commonest markup in its plainest form. */
import type {Point} from 'unist';
import type {Inline} from '../../base/tree/nodes.js';

/** Characters that mean nothing. `_`, `!` and `&` mean nothing only between these neighbours. */
const letter = String.raw`[^\\\x60*_[\]<&!{}$~|@\t\0\n]|(?<=[a-z\d])_(?=[a-z\d])|!(?!\[)|&(?= )`;
const words = `(?:${letter})+`;
const inLetters = String.raw`(?=[a-z\d])(${words})(?<=[a-z\d])`;
const inCode = String.raw`(?! )[^\x60\n\t\0]+(?<! )`;
/** Braces after markup would be its attributes. */
const token = new RegExp(
  [
    String.raw`(?:${letter}|\n)+`,
    String.raw`(?:\{([\w:+-]+)\})?(\x60\x60?)(${inCode})\2(?![\x60{])`,
    String.raw`(?<![^\s(])(\*\*?)${inLetters}\4(?![^\s.,;:)])`,
    String.raw`\[(?!\^)(${words}|\x60${inCode}\x60)\]\(([\w#./:?=%+-]+)\)(?!\{)`,
  ].join('|'),
  'iy',
);

/** GitHub's rules make a link of these in running text. */
const bareLink = /www\.|:\/\//i;

/** Gives nothing when the text has anything else. `pointAt` gives the place of an offset in `text`. */
export function plainInlines(
  text: string,
  pointAt: (offset: number) => Point,
): Inline[] | undefined {
  const result: Inline[] = [];
  const span = (from: number, to: number) => ({start: pointAt(from), end: pointAt(to)});
  const textAt = (value: string, at: number): Inline => ({
    type: 'text',
    value,
    position: span(at, at + value.length),
  });
  const inside = (value: string, at: number): Inline =>
    value[0] === '`'
      ? {type: 'inlineCode', value: value.slice(1, -1), position: span(at, at + value.length)}
      : textAt(value, at);
  for (let at = 0; at < text.length; at = token.lastIndex) {
    token.lastIndex = at;
    const [written, role, , code, marks, stressed, label, url] = token.exec(text) ?? [];
    if (!written || (!code && bareLink.test(label ?? written))) return undefined;
    if (!code && !marks && !url) {
      result.push(textAt(written, at));
      continue;
    }
    const start = pointAt(at);
    const children = code ? [] : [inside((stressed ?? label)!, at + (marks?.length ?? 1))];
    const position = {start, end: pointAt(at + written.length)};
    if (role) result.push({type: 'mystRole', name: role, value: code!, position});
    else if (code) result.push({type: 'inlineCode', value: code, position});
    else if (url) result.push({type: 'link', title: null, url, children, position});
    else result.push({type: marks === '*' ? 'emphasis' : 'strong', children, position});
  }
  return result;
}
