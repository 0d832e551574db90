/** The "See Also" section: lists of names, each list with an optional description. */
import {hasText, lineAt, outdent, stacked, type Line} from '../../base/writing/lines.js';
import type {Writer} from '../../base/writing/writers.js';

/** Gives the first line that is no list of names, if there is one, in place of the links. */
export function linkRelated(body: Line[], writer: Writer): Line[] | {fault: Line} {
  const name = String.raw`(?:${writer.rolePattern}|[\w.-]+)`;
  const entry = new RegExp(
    String.raw`^\s*(?<names>${name}(?:,\s+${name})*)[,.]?(?:\s*:(?:\s+(?<text>\S.*))?)?\s*$`,
  );
  const items: {term: Line; description: Line[]}[] = [];
  for (const line of outdent(body).filter(hasText)) {
    const {names, text} = entry.exec(line.text)?.groups ?? {};
    const last = items.at(-1);
    if (last && !text && line.text.startsWith(' ')) {
      last.description.push(lineAt(line, line.text.trim()));
    } else if (names) {
      const links = names.replace(new RegExp(name, 'g'), (one) =>
        one.includes('`') ? one : writer.role('py:obj', one.replace(/\.$/, '')),
      );
      items.push({term: lineAt(line, links), description: text ? [lineAt(line, text)] : []});
    } else {
      return {fault: line};
    }
  }
  return stacked(items.map(({term, description}) => writer.definition(term, description)));
}
