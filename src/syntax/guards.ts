/** Keeps micromark from the inputs on which its time grows faster than their size. */
import type {Construct, Extension} from 'micromark-util-types';
import {limits} from '../settings/limits.js';
import {codeOf} from './tokens.js';

/** Hears that a limit was passed, on a line of the text that is being parsed. */
export type OnLimit = (message: string, line: number) => void;

/** Takes a mark as plain text, once its paragraph has had too many of its kind. */
function crowded(most: number, what: string, onLimit: OnLimit): Construct {
  const counts = new WeakMap<object, number>();
  return {
    tokenize(effects, ok, nok) {
      const count = (counts.get(this) ?? 0) + 1;
      counts.set(this, count);
      if (count <= most) return nok;
      if (count === most + 1) {
        onLimit(
          `more than ${most} ${what} in one paragraph; the rest are plain text`,
          this.now().line,
        );
      }
      return (code) => {
        effects.enter('data');
        effects.consume(code);
        effects.exit('data');
        return ok;
      };
    },
  };
}

const containers = ['list', 'blockQuote', 'deflist', 'fieldlist', 'gfmFootnoteDefinition'];

/** Matches nothing, and is tried on each line outside code. It ends all containers when too many lines are in them. */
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

export function guards(text: string, onLimit: OnLimit): Extension {
  if (text.length < Math.min(limits.emphasisMarks, limits.treeDepth * 2)) return {};
  const at = text.search(tooDeep);
  if (at >= 0) {
    const message = `more than ${limits.treeDepth} lists or quotes in each other; those near here are plain text`;
    onLimit(message, text.slice(0, at).split('\n').length);
  }
  const emphasis = crowded(limits.emphasisMarks, 'marks of emphasis', onLimit);
  const brackets = crowded(limits.brackets, 'links and tags', onLimit);
  return {
    disable: {null: at >= 0 ? [...containers] : []},
    document: text.length > limits.containedLines ? {null: longContainers(onLimit)} : {},
    text: Object.fromEntries(
      [...'*_~]<'].map((mark, index) => [codeOf(mark), index < 3 ? emphasis : brackets]),
    ),
  };
}
