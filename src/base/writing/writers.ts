/** Writes the same constructs in either markup, for features that turn text into other text. */
import type {Settings} from '../declarations.js';
import type {Origin} from '../tree/nodes.js';
import {indentOf} from '../tree/text.js';
import {hang, indent, lineAt, linesAt, outdent, stacked, trimmed, type Line} from './lines.js';

export interface DirectiveParts {
  argument?: string;
  /** `true` is an option without a value. Options that are false or absent are left out. */
  options?: Record<string, string | boolean | undefined>;
  body?: Line[];
}

export interface Writer {
  role(name: string, content: string): string;
  literal(text: string): string;
  /** The source of a pattern that matches one role, with its name and its content as groups. */
  rolePattern: string;
  directive(place: Origin, name: string, parts?: DirectiveParts): Line[];
  /** `depth` is 1 for the page's title, and 3 at most. */
  heading(place: Origin, text: string, depth: number): Line[];
  /** One item of a definition list. */
  definition(term: Line, body: Line[]): Line[];
  /** For each line, whether it is inside a fence, where no markup is read. */
  fenced(lines: Line[]): boolean[];
}

function content(place: Origin, parts: DirectiveParts, quote = (value: string) => value): Line[] {
  const options = Object.entries(parts.options ?? {}).flatMap(([name, value]) =>
    value ? lineAt(place, value === true ? `:${name}:` : `:${name}: ${quote(value)}`) : [],
  );
  const body = trimmed(parts.body ?? []);
  return [...options, ...(body.length > 0 ? [lineAt(place), ...body] : [])];
}

/** MyST reads the value of an option as YAML would. */
const asYaml = (value: string): string => (/^["'|>]|#/.test(value) ? JSON.stringify(value) : value);

const rst: Writer = {
  role: (name, text) => `:${name}:\`${text}\``,
  literal: (text) => `\`\`${text}\`\``,
  rolePattern: String.raw`:((?:[a-zA-Z0-9]+[-_+:.])*[a-zA-Z0-9]+):\x60(.+?)\x60`,
  directive: (place, name, parts = {}) => [
    ...hang(place, `.. ${name}:: `, linesAt(place, parts.argument ?? '')),
    ...indent(content(place, parts), 3),
  ],
  // An underline may be longer than its title, and a wide character takes two columns.
  heading: (place, text, depth) =>
    linesAt(place, `${text}\n${'=-~'[depth - 1]!.repeat(Math.max(4, Buffer.byteLength(text)))}`),
  // A term with nothing below it would be a paragraph, so it gets an empty comment.
  definition: (term, body) => [term, ...indent(body.length > 0 ? body : [lineAt(term, '..')], 4)],
  fenced: (lines) => lines.map(() => false),
};

const backticksFor = (texts: string[], least: number): string =>
  '`'.repeat(
    texts
      .flatMap((text) => text.match(/`+/g) ?? [])
      .reduce((most, run) => Math.max(most, run.length + 1), least),
  );

const myst: Writer = {
  role: (name, text) => `{${name}}${myst.literal(text)}`,
  literal(text) {
    const marks = backticksFor([text], 1);
    return marks.length > 1 ? `${marks} ${text} ${marks}` : `${marks}${text}${marks}`;
  },
  rolePattern: String.raw`\{([\w:.+-]+)\}\x60(.+?)\x60`,
  directive(place, name, parts = {}) {
    const {argument = ''} = parts;
    const inner = content(place, parts, asYaml);
    const texts = inner.map(({text}) => text);
    // CommonMark allows no backtick on the opening line of a backtick fence.
    const fence = backticksFor(texts, 3).replaceAll('`', argument.includes('`') ? '~' : '`');
    const opening = lineAt(place, `${fence}{${name}} ${argument}`.trimEnd());
    return [opening, ...inner, lineAt(inner.at(-1) ?? place, fence)];
  },
  heading: (place, text, depth) => [lineAt(place, `${'#'.repeat(depth)} ${text}`)],
  definition: (term, body) => [
    term,
    ...hang(term, ': ', body.length > 0 ? body : [lineAt(term, '%')]),
  ],
  fenced(lines) {
    let open: string | undefined;
    return lines.map(({text}) => {
      const [, marks, rest] = /^\s*(`{3,}|~{3,}|:{3,})(.*)/.exec(text) ?? [];
      if (open === undefined) {
        if (marks && !(marks[0] === '`' && rest!.includes('`'))) open = marks;
        return open !== undefined;
      }
      if (marks?.startsWith(open) && !rest!.trim()) open = undefined;
      return true;
    });
  },
};

export const writers = {rst, myst};

/** The writer for text in `markup`. Where MyST's definition lists are off, an item of one is a bullet. */
export function writerFor(markup: string, {enableExtensions}: Settings): Writer {
  if (markup === 'rst') return rst;
  if (enableExtensions.includes('deflist')) return myst;
  return {...myst, definition: (term, body) => hang(term, '- ', stacked([[term], body]))};
}

const listMarker =
  /^(?:[-+*]|\((?:\d+|#|[a-z]|[ivxlcdm]+)\)|(?:\d+|#|[a-z]|[ivxlcdm]+)\.)(?:\s|$)/i;
const blockMarker = /^(?:```|~~~|:::|\.\. \S+::)/;

/** Whether text starts with more than a plain paragraph, and so cannot go on from other words. */
function startsBlock([first, ...rest]: Line[]): boolean {
  if (!first) return false;
  const second = rest.find(({text}) => text !== '');
  return (
    listMarker.test(first.text) ||
    blockMarker.test(first.text) ||
    first.text.endsWith('::') ||
    (second !== undefined && indentOf(second.text) > indentOf(first.text))
  );
}

/** Text that goes on from `lead`, on the same line where the markup allows that. */
export function leadInto(lead: Line, body: Line[]): Line[] {
  const [first, ...rest] = trimmed(body);
  if (!first) return [lead];
  if (startsBlock([first, ...rest])) return stacked([[lead], [first, ...rest]]);
  return [lineAt(first, `${lead.text} ${first.text.trimStart()}`), ...outdent(rest)];
}

/** One field of a field list, which both markups write alike. `asBlock` starts its body on a new line. */
export function field(place: Origin, name: string, body: Line[], {asBlock = false} = {}): Line[] {
  const text = trimmed(body);
  const marker = lineAt(place, `:${name}:`);
  const [first, ...rest] = text;
  if (!first || asBlock || startsBlock(text)) return [marker, ...indent(text, 4)];
  return [lineAt(first, `${marker.text} ${first.text}`), ...indent(outdent(rest), 4)];
}

export const bullets = (items: Line[][]): Line[] =>
  items.flatMap((item) => hang(item[0]!, '* ', item));

/** Text in which no character is markup. */
export const escaped = (text: string): string => text.replace(/[!-\-/:-@[-`{-~]|^\./g, '\\$&');

/** A name such as `*args` with its stars kept from being emphasis. */
export const escapeStars = (name: string): string =>
  name.replace(/(?<=^|, )\*{1,2}/g, (stars) => '\\*'.repeat(stars.length));
