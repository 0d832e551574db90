/**
 * Cuts a file into statements, by its brackets, strings and indentation alone. Their expressions
 * are parsed only when they are asked for, so the bodies of most functions never are, and a syntax
 * error spoils one statement rather than the rest of the file.
 */
import {lineBreaksIn} from '../../../base/tree/text.js';

export interface Comment {
  text: string;
  line: number;
}

export interface Statement {
  /** For a compound statement, its header without the colon. */
  text: string;
  line: number;
  /** The last line of its body, if it has one. */
  endLine: number;
  /** The offsets in `text` of each `=` and of the first `:`, outside brackets. */
  equals: number[];
  colon?: number;
  /** The comments on the lines directly above it, and the one at its end. */
  above: Comment[];
  after?: Comment;
  body?: Statement[];
  /** Set when a fault in it has been reported. */
  isFaulty?: boolean;
}

export interface Fault {
  problem: string;
  line: number;
}

const token =
  /"""(?:[^"\\]+|\\[^]|"(?!""))*(?:""")?|'''(?:[^'\\]+|\\[^]|'(?!''))*(?:''')?|"(?:[^"\\\n]+|\\[^])*"?|'(?:[^'\\\n]+|\\[^])*'?|#.*|\\\n|[=!<>:]=(?<!<<=|>>=)|[()[\]{}\n;:=]/g;
const indentation = /[ \t\f]*/y;
const compound = /^(?:async\s+)?(?:def|class|if|elif|else|for|while|try|except|finally|with)\b/;
/** These words cannot stand inside brackets, so a bracket above them was left open. */
const definition = /[ \t]*(?:(?:async[ \t]+)?def|class)[ \t]/y;

function isClosed(string: string): boolean {
  const quote = /^("""|'''|"|')/.exec(string)![0];
  return string.length >= 2 * quote.length && string.endsWith(quote);
}

class Scanner {
  readonly faults: Fault[] = [];
  at = 0;
  line = 1;

  constructor(private readonly source: string) {}

  private matches(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.at;
    return pattern.exec(this.source)?.[0];
  }

  /** Passes the spaces at this place, and gives their width. */
  skipSpaces(): number {
    const spaces = this.matches(indentation)!;
    this.at += spaces.length;
    return spaces.replaceAll('\t', '        ').replaceAll('\f', '').length;
  }

  /** Reads up to the end of the line, a `;`, or the colon of a header, and says which it was. */
  statement(): [statement: Statement, end: string] {
    const {source, at: start, line} = this;
    const statement: Statement = {text: '', line, endLine: line, equals: [], above: []};
    const isHeader = compound.test(source.slice(start, start + 20));
    const earlierFaults = this.faults.length;
    let depth = 0;
    let stop: number | undefined;
    let end = '\n';
    for (;;) {
      token.lastIndex = this.at;
      const {0: text = '', index = source.length} = token.exec(source) ?? {};
      this.at = index + text.length;
      if (text === '' || (text === '\n' && (depth === 0 || this.matches(definition)))) {
        if (depth > 0) this.faults.push({problem: 'a bracket is never closed', line});
        else if (isHeader) this.faults.push({problem: 'a colon is missing', line});
      } else if (depth === 0 && (text === ';' || (text === ':' && isHeader))) {
        end = text;
      } else {
        if (text[0] === '"' || text[0] === "'") {
          if (!isClosed(text))
            this.faults.push({problem: 'a string is never closed', line: this.line});
          this.line += lineBreaksIn(text);
        } else if (text[0] === '#') {
          if (depth === 0) [stop, statement.after] = [index, {text, line: this.line}];
        } else if (text.endsWith('\n')) this.line++;
        else if ('([{'.includes(text)) depth++;
        else if (')]}'.includes(text)) depth = Math.max(0, depth - 1);
        else if (depth === 0 && text === '=') statement.equals.push(index - start);
        else if (depth === 0 && text === ':') statement.colon ??= index - start;
        continue;
      }
      statement.text = source.slice(start, stop ?? index).trimEnd();
      statement.endLine = this.line;
      statement.isFaulty = this.faults.length > earlierFaults;
      // The block below a header that has a fault is still its body.
      if (isHeader || (end === '\n' && statement.text.endsWith(':'))) statement.body = [];
      if (end === '\n') this.line++;
      return [statement, end];
    }
  }
}

function settleEnds(statements: Statement[]): void {
  const pending = [...statements];
  const headers: Statement[] = [];
  for (let next = pending.pop(); next; next = pending.pop()) {
    if (!next.body?.length) continue;
    headers.push(next);
    for (const inner of next.body) pending.push(inner);
  }
  for (const header of headers.reverse()) header.endLine = header.body!.at(-1)!.endLine;
}

/** Whether a word stands anywhere in a statement or its body. */
export function mentions(statement: Statement, word: string): boolean {
  const pending = [statement];
  for (const {text, body = []} of pending) {
    if (text.includes(word)) return true;
    for (const inner of body) pending.push(inner);
  }
  return false;
}

export function scanStatements(source: string): {statements: Statement[]; faults: Fault[]} {
  const scanner = new Scanner(source);
  const statements: Statement[] = [];
  const open = [{indent: -1, body: statements}];
  let above: Comment[] = [];
  while (scanner.at < source.length) {
    const indent = scanner.skipSpaces();
    let [statement, end] = scanner.statement();
    if (!statement.text && end === '\n') {
      above = statement.after ? (above.push(statement.after), above) : [];
      continue;
    }
    [statement.above, above] = [above, []];
    while (indent <= open.at(-1)!.indent) open.pop();
    for (;;) {
      open.at(-1)!.body.push(statement);
      if (statement.body) open.push({indent, body: statement.body});
      if (end === '\n') break;
      const previous = statement;
      scanner.skipSpaces();
      [statement, end] = scanner.statement();
      if (statement.text || end !== '\n') continue;
      previous.after = statement.after;
      break;
    }
  }
  settleEnds(statements);
  return {statements, faults: scanner.faults};
}
