/** Keeps micromark from the inputs on which its time grows faster than their size. */
import {markdownLineEnding} from 'micromark-util-character';
import type {Construct, Event, Extension, State, TokenizeContext} from 'micromark-util-types';
import {limits} from '../../base/settings/limits.js';
import {lineBreaksIn} from '../../base/tree/text.js';
import type {Lookahead} from './lookahead.js';
import {codeOf, consumeLineEnding} from './tokens.js';

/** Called when a limit is passed. `line` counts from the start of the text that is being parsed. */
export type OnLimit = (message: string, line: number) => void;

/** Joins neighbouring runs of text in one pass. micromark's own way moves all later events for each join. */
function joinData(events: Event[]): Event[] {
  let kept = 0;
  for (const event of events) {
    const [, token] = event;
    const last = events[kept - 1]?.[1];
    if (token.type === 'data' && last?.type === 'data' && last !== token) last.end = token.end;
    else events[kept++] = event;
  }
  events.length = kept;
  return events;
}

/** Takes the rest of a paragraph as plain text, once `excess` names what it has too much of. */
function plainFrom(
  excess: (paragraph: TokenizeContext) => string | false,
  onLimit: OnLimit,
): Construct {
  return {
    resolveTo: joinData,
    tokenize(effects, ok, nok) {
      const what = excess(this);
      if (!what) return nok;
      onLimit(`more than ${what} in one paragraph; the rest is plain text`, this.now().line);
      const between: State = (code) => {
        if (code === null) return ok(code);
        if (markdownLineEnding(code)) {
          consumeLineEnding(effects, code);
          return between;
        }
        effects.enter('data');
        return inside(code);
      };
      const inside: State = (code) => {
        if (code === null || markdownLineEnding(code)) {
          effects.exit('data');
          return between(code);
        }
        effects.consume(code);
        return inside;
      };
      return between;
    },
  };
}

/**
 * Limits how many of some marks a paragraph may have. `mostAt` gives the limit, at the paragraph's
 * first mark.
 */
function crowded(mostAt: (offset: number) => number, what: string, onLimit: OnLimit): Construct {
  const counts = new WeakMap<object, {most: number; seen: number}>();
  return plainFrom((paragraph) => {
    const count = counts.get(paragraph) ?? {most: mostAt(paragraph.now().offset), seen: 0};
    counts.set(paragraph, count);
    return ++count.seen > count.most && `${count.most} ${what}`;
  }, onLimit);
}

/**
 * A long paragraph may have fewer brackets, because micromark reads to its end for each that is
 * never closed.
 */
function mostBrackets(source: Lookahead, offset: number): number {
  const fitting = Math.floor(limits.bracketReach / (source.endOfParagraph(offset) - offset));
  return Math.max(limits.fewestBrackets, Math.min(limits.brackets, fitting));
}

const containers = ['list', 'blockQuote', 'deflist', 'fieldlist', 'gfmFootnoteDefinition'];

/**
 * Counts the lines in lists and quotes, and turns those constructs off past the limit. It matches no
 * text itself.
 */
function longContainers(onLimit: OnLimit): Construct {
  let [count, lastLine] = [0, 0];
  return {
    tokenize(_effects, _ok, nok) {
      const {line, column} = this.now();
      if (column === 1 || line === lastLine) return nok;
      lastLine = line;
      if (++count === limits.containedLines + 1) {
        const what = `more than ${limits.containedLines} lines in one list item, quote or element`;
        onLimit(`${what}; the lists and quotes near here are plain text`, line);
        this.parser.constructs.disable.null!.push(...containers);
      }
      return nok;
    },
  };
}

const tooDeep = new RegExp(
  `^(?:[ \\t]{0,4}(?:>|(?:[-+*:~]|\\d{1,9}[.)])[ \\t])){${limits.treeDepth}}`,
  'm',
);

const listItem = /^([ \t]*)(?:[-+*]|\d{1,9}[.)])[ \t]/gm;
const farIndented = new RegExp(`^[ \\t]{${limits.treeDepth}}`, 'm');

/** The offset of the first line that is in too many lists or quotes, by its marks or its indentation, or -1. */
function findTooDeep(text: string): number {
  const at = text.search(tooDeep);
  if (at >= 0 || !farIndented.test(text)) return at;
  const open: number[] = [];
  for (const {1: indent, index} of text.matchAll(listItem)) {
    while (open.length > 0 && open.at(-1)! >= indent!.length) open.pop();
    if (open.push(indent!.length) > limits.treeDepth) return index;
  }
  return -1;
}

/** Takes backticks that nothing closes as text. micromark would read to the paragraph's end to find that out. */
function unclosedBackticks(source: Lookahead): Construct {
  const tick = codeOf('`');
  return {
    previous: (code) => code !== tick,
    tokenize(effects, ok, nok) {
      const {offset} = this.now();
      const [run = ''] = source.match(/`+/y, offset) ?? [];
      const rest = source.text.slice(offset + run.length, source.endOfParagraph(offset));
      for (const [other] of rest.matchAll(/`+/g)) if (other.length === run.length) return nok;
      const inside: State = (code) => {
        if (code !== tick) {
          effects.exit('data');
          return ok(code);
        }
        effects.consume(code);
        return inside;
      };
      effects.enter('data');
      return inside;
    },
  };
}

export function guards(source: Lookahead, onLimit: OnLimit): Extension {
  const {text} = source;
  if (text.length < limits.treeDepth) return {};
  const at = findTooDeep(text);
  if (at >= 0) {
    const message = `more than ${limits.treeDepth} lists or quotes in each other; those near here are plain text`;
    onLimit(message, lineBreaksIn(text.slice(0, at)) + 1);
  }
  const disable = {null: at >= 0 ? [...containers] : []};
  if (text.length < limits.emphasisMarks) return {disable};

  const emphasis = crowded(() => limits.emphasisMarks, 'marks of emphasis', onLimit);
  const brackets = crowded(
    (offset) => mostBrackets(source, offset),
    'links, tags and code spans',
    onLimit,
  );
  const long = plainFrom(
    ({events}) =>
      events.length > limits.paragraphParts * 2 &&
      `${limits.paragraphParts} lines, marks and runs of text`,
    onLimit,
  );
  return {
    disable,
    document: text.length > limits.containedLines ? {null: longContainers(onLimit)} : {},
    text: {
      ...Object.fromEntries([...'*_~'].map((mark) => [codeOf(mark), emphasis])),
      ...Object.fromEntries([...']<'].map((mark) => [codeOf(mark), brackets])),
      [codeOf('`')]: [
        {...brackets, previous: (code) => code !== codeOf('`')},
        ...(text.length > limits.paragraphParts ? [unclosedBackticks(source)] : []),
      ],
      // `null` is tried at a mark that turns out to mean nothing, which a `[` does only in the end.
      ...(text.length > limits.paragraphParts && {[codeOf('[')]: long, null: long}),
    },
  };
}
