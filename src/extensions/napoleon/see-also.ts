/** The "See Also" section in NumPy's style: names of objects, each with an optional description. */
import {lineAt, outdent, outlined, stacked, type Line} from '../../base/writing/lines.js';
import type {Writer} from '../../base/writing/writers.js';
import {splitAtColon} from './entries.js';

function linkTo(text: string, aliases: Record<string, string>, writer: Writer): string | undefined {
  const written = Object.hasOwn(aliases, text) ? aliases[text]! : text;
  if (new RegExp(`^${writer.rolePattern}$`).test(written)) return written;
  const name = /^(`?)(~?[\w.-]+)\1$/.exec(written)?.[2];
  return name && writer.role('py:obj', name.replace(/\.$/, ''));
}

/** Gives nothing when the section is ordinary text. */
export function linkRelated(
  body: Line[],
  aliases: Record<string, string>,
  writer: Writer,
): Line[] | undefined {
  const items: {term: Line; description: Line[]}[] = [];
  for (const {head, rest} of outlined(outdent(body))) {
    const [names, text = ''] = splitAtColon(head.text, writer);
    const links = names
      .split(',')
      .filter((name) => name.trim())
      .map((name) => linkTo(name.trim(), aliases, writer));
    if (links.length === 0 || links.includes(undefined)) return undefined;
    const description = [lineAt(head, text), ...rest]
      .map((line) => lineAt(line, line.text.trim()))
      .filter((line) => line.text);
    const last = items.at(-1);
    // Names without a description run on in one paragraph.
    if (last?.description.length === 0 && description.length === 0) {
      last.term.text += `, ${links.join(', ')}`;
    } else {
      items.push({term: lineAt(head, links.join(', ')), description});
    }
  }
  return stacked(
    items.map(({term, description}) =>
      description.length > 0 ? writer.definition(term, description) : [term],
    ),
  );
}
