/** Reads the items of a section: each has a name, a type and a description, any of which may be empty. */
import {indent, lineAt, outdent, outlined, trimmed, type Line} from '../../base/writing/lines.js';
import type {Writer} from '../../base/writing/writers.js';
import type {Origin} from '../../base/tree/nodes.js';
import type {Style} from './sections.js';

export interface Entry {
  place: Origin;
  name: string;
  type: string;
  description: Line[];
}

/** Splits at the first single colon that is not part of a role, of code or of a link. */
export function splitAtColon(text: string, writer: Writer): [string, string?] {
  const passed = [writer.rolePattern, '``.+?``', ':meta .+:.*', '`[^`]+?<[^`]*>`', ':{2,}'];
  for (const {0: found, index} of text.matchAll(new RegExp(`${passed.join('|')}|:`, 'g'))) {
    if (found === ':') return [text.slice(0, index).trim(), text.slice(index + 1).trim()];
  }
  return [text.trim()];
}

/** With `typed` off, the whole head of an item is its name, as in "Methods" and "Raises". */
export function readEntries(body: Line[], style: Style, writer: Writer, typed = true): Entry[] {
  return outlined(body).map(({head, rest}) => {
    const isSignature =
      !typed && /^\s*[\w.]+\(.*\)(?:\s*->.*)?$/.test(head.text) && style === 'numpy';
    const [before, after = ''] = isSignature ? [head.text.trim()] : splitAtColon(head.text, writer);
    if (style === 'numpy' && typed)
      return {place: head, name: before, type: after, description: rest};
    const [, name = before, type = ''] = (typed && /^(.[^(]*)\((.*\S)\s*\)/.exec(before)) || [];
    // After "::", the lines below are a literal block, whose indent `outlined` has taken.
    const description = [lineAt(head, after), ...(after.endsWith('::') ? indent(rest, 4) : rest)];
    return {place: head, name: name.trim(), type: type.trim(), description};
  });
}

/** As in Sphinx, the lines below an opening line that ends with "::" are a literal block, even at its own indent. */
function withLiteralBlock(lines: Line[]): Line[] {
  const [first, ...rest] = lines;
  const opens = first?.text.endsWith('::') && !first.text.trimStart().startsWith('.. ');
  return first && opens ? [lineAt(first, first.text.trimStart()), ...rest] : lines;
}

/** In Google's style a result is one text, which may start with its type and a colon. */
export function readResults(body: Line[], style: Style, writer: Writer): Entry[] {
  if (style === 'numpy') {
    return readEntries(body, style, writer).map((entry) =>
      entry.type ? entry : {...entry, name: '', type: entry.name},
    );
  }
  const [first, ...rest] = outdent(trimmed(body));
  if (!first) return [];
  const [type, text] = splitAtColon(first.text, writer);
  // Neither the colon of a URL nor one that opens a field or a fence ends a type.
  if (text === undefined || !type || text.startsWith('//')) {
    return [{place: first, name: '', type: '', description: [first, ...rest]}];
  }
  const description = text ? [lineAt(first, text), ...rest] : withLiteralBlock(rest);
  return [{place: first, name: '', type, description}];
}
