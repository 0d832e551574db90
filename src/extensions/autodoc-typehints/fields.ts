/** Finds and changes the fields in the lines of a docstring. */
import type {Line} from '../python-packages/index.js';

export class Fields {
  readonly lines: Line[];

  /** `place` is where a line counts as standing when the docstring has none. */
  constructor(
    lines: Line[],
    private readonly place: Omit<Line, 'text'>,
  ) {
    this.lines = [...lines];
  }

  /** The index of the first field of one of these kinds, or -1. With a `name`, it must be about that. */
  find(kinds: string[], name?: string): number {
    return this.lines.findIndex(({text}) => {
      const [kind = '', ...rest] = /^:([^:]+):(?!`)/.exec(text)?.[1]!.split(/\s+/) ?? [];
      return kinds.includes(kind) && (!name || rest.at(-1)?.replace(/[\\*]/g, '') === name);
    });
  }

  /** The words between the colons of a field. */
  wordsAt(index: number): string[] {
    return this.lines[index]!.text.split(':')[1]!.split(/\s+/);
  }

  /** The index after the last line of the field that starts at `index`. */
  endOf(index: number): number {
    let end = index + 1;
    for (let at = end; at < this.lines.length && !/^\S/.test(this.lines[at]!.text); at++) {
      if (this.lines[at]!.text) end = at + 1;
    }
    return end;
  }

  insert(index: number, ...texts: string[]): void {
    const {file, line} = this.lines[index] ?? this.lines.at(-1) ?? this.place;
    this.lines.splice(index, 0, ...texts.map((text) => ({text, file, line})));
  }

  change(index: number, change: (text: string) => string): void {
    this.lines[index] = {...this.lines[index]!, text: change(this.lines[index]!.text)};
  }

  /** Takes a field out, and gives its text. */
  remove(index: number): string {
    const lines = this.lines.splice(index, this.endOf(index) - index);
    return lines
      .map(({text}) => text.trim())
      .join(' ')
      .replace(/^:[^:]+:\s*/, '');
  }

  /** Adds a field after those of the parameters, or else where the prose ends. Gives its index. */
  add(text: string): number {
    const last = this.lines.findLastIndex((line) =>
      /^:(param|parameter|arg|argument|keyword|type) /.test(line.text),
    );
    if (last >= 0) {
      let end = this.endOf(last);
      while (/^:[^:]+:(?!`)/.test(this.lines[end]?.text ?? '') && /^:rtype/.test(text))
        end = this.endOf(end);
      this.insert(end, text);
      return end;
    }
    const block = this.lines.findIndex(
      (line, at) =>
        at > 0 && !this.lines[at - 1]!.text && /^(\.\. |>>> |[-*] |```|:::)/.test(line.text),
    );
    const at = block < 0 ? this.lines.length : block;
    this.insert(at, '', text, '');
    return at + 1;
  }
}
