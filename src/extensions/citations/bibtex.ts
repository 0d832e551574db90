/** BibTeX's file syntax. Values stay TeX: only the fields of entries that are shown get converted. */
import {limits} from '../../base/settings/limits.js';
import {squeeze} from '../../base/tree/names.js';
import type {Origin, Source} from '../../base/tree/nodes.js';
import type {Warning} from '../../base/warnings/types.js';

export interface Entry {
  /** The type is in lower case, and so are the names of the fields. */
  type: string;
  key: string;
  fields: Map<string, string>;
  origin: Origin;
}

const months =
  'January February March April May June July August September October November December';

const opening = /%.*|@[ \t]*([a-z]+)\s*([{(])/gi;
const blank = /(?:\s+|%.*)*/y;
const keyPatterns = {'}': /[^\s,}]*/y, ')': /[^\s,)]*/y};
const namePattern = /[^\s"#%'(),={}]*/y;

class Fault extends Error {}

class Reader {
  readonly entries: Entry[] = [];
  readonly warnings: Warning[] = [];
  private readonly strings = new Map(
    months.split(' ').map((month) => [month.slice(0, 3).toLowerCase(), month]),
  );
  private expanded = 0;
  private text = '';
  private at = 0;
  private counted = 0;

  constructor(
    private readonly file: string,
    private line: number,
  ) {}

  /** Reads the entries of a stretch of the file, and gives up on the stretch at a fault. */
  read(text: string): void {
    this.text = text;
    this.at = this.counted = 0;
    try {
      for (let found; (found = this.find(opening));) {
        const type = found[1]?.toLowerCase();
        if (type) this.command(type, found[2] === '{' ? '}' : ')', this.originAt(found.index));
      }
    } catch (error) {
      if (!(error instanceof Fault)) throw error;
      this.warn(error.message);
    }
    this.originAt(text.length);
  }

  private command(type: string, close: '}' | ')', origin: Origin): void {
    if (type === 'comment' || type === 'preamble') return;
    if (type === 'string') return this.fields(this.strings, close, '@string');
    const key = this.take(keyPatterns[close]).normalize();
    if (!key) throw new Fault('an entry has no key');
    // Listed before it is read, so that a fault costs only the fields after it.
    const entry: Entry = {type, key, fields: new Map(), origin};
    this.entries.push(entry);
    this.fields(entry.fields, close, key);
  }

  private fields(into: Map<string, string>, close: string, owner: string): void {
    for (;;) {
      while (this.skip(','));
      if (this.skip(close)) return;
      const name = this.take(namePattern).toLowerCase();
      if (!name) throw new Fault(`"${owner}" lacks a field's name or its closing "${close}"`);
      if (!this.skip('=')) throw new Fault(`"=" is missing after "${name}" in "${owner}"`);
      let value = '';
      do value += this.piece(`"${name}" in "${owner}"`);
      while (this.skip('#'));
      into.set(name, owner === '@string' ? value : squeeze(value));
    }
  }

  private piece(field: string): string {
    if (this.skip('{')) return this.until('}', field);
    if (this.skip('"')) return this.until('"', field);
    const name = this.take(namePattern);
    if (!name || /^\d+$/.test(name)) return name;
    const value = this.strings.get(name.toLowerCase());
    if (value === undefined) this.warn(`no @string defines "${name}"`);
    this.expanded += value?.length ?? 0;
    if (this.expanded > limits.substitutedSize)
      throw new Fault(`@string gives more than ${limits.substitutedSize} characters`);
    return value ?? name;
  }

  private until(end: string, field: string): string {
    const start = this.at;
    for (let at = start, depth = 0; at < this.text.length; at++) {
      const char = this.text[at];
      if (char === end && depth === 0) {
        this.at = at + 1;
        return this.text.slice(start, at);
      }
      if (char === '{') depth++;
      else if (char === '}') depth--;
      else if (char === '\\' && this.text[at + 1] === '"') at++;
    }
    throw new Fault(`the value of ${field} is never closed`);
  }

  private find(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.at;
    const found = pattern.exec(this.text);
    if (found) this.at = pattern.lastIndex;
    return found;
  }

  private take(pattern: RegExp): string {
    this.find(blank);
    return this.find(pattern)![0];
  }

  private skip(char: string): boolean {
    this.find(blank);
    const found = this.text[this.at] === char;
    if (found) this.at++;
    return found;
  }

  /**
   * Gives the line of an offset. Each call must have a later offset than the last, so that lines are
   * counted once.
   */
  private originAt(offset: number): Origin {
    for (; this.counted < offset; this.counted++) {
      if (this.text[this.counted] === '\n') this.line++;
    }
    return {file: this.file, line: this.line};
  }

  private warn(message: string): void {
    const offset = this.at < this.text.length ? this.at : this.text.trimEnd().length;
    this.warnings.push({type: 'bibliography', message, ...this.originAt(offset)});
  }
}

export function parseBibtex({value, file, line}: Source): {entries: Entry[]; warnings: Warning[]} {
  const reader = new Reader(file, line);
  // An entry that starts a line starts afresh, so a lost brace spoils one entry and not the rest.
  for (const stretch of value.split(/^(?=[ \t]*@[ \t]*[a-z]+[ \t]*[{(])/im)) reader.read(stretch);
  return {entries: reader.entries, warnings: reader.warnings};
}
