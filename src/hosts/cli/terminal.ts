/** What the commands share in talking to a person. Pipes and files get plain text. */
import type {Progress} from '../../core/site/findings.js';

type Paint = (text: string) => string;

const paint =
  (open: number, close: number): Paint =>
  (text) =>
    process.stdout.isTTY && !process.env.NO_COLOR && process.env.TERM !== 'dumb'
      ? `\x1b[${open}m${text}\x1b[${close}m`
      : text;

export const colour = {
  bold: paint(1, 22),
  dim: paint(2, 22),
  red: paint(31, 39),
  green: paint(32, 39),
  yellow: paint(33, 39),
  cyan: paint(36, 39),
};

export const exitCodes = {clean: 0, findings: 1, wrongUse: 2};

/** Says what is wrong with the call, and sets the exit code for it. */
export function refuse(problem: string): void {
  console.error(`error: ${problem}`);
  process.exitCode = exitCodes.wrongUse;
}

export {counted} from '../../base/tree/names.js';

/** How often each name occurs, the most frequent first. */
export function tally(names: string[]): [name: string, count: number][] {
  const counts = new Map<string, number>();
  for (const name of names) counts.set(name, (counts.get(name) ?? 0) + 1);
  return [...counts].sort((a, b) => b[1] - a[1] || a[0].localeCompare(b[0]));
}

const [delay, interval] = [300, 100];

/**
 * Shows progress such as `label 12/500` on a terminal's standard error, once the work has gone on
 * for a moment.
 */
export function progress(label: string, total: number): Progress {
  const {stderr} = process;
  let finished = 0;
  let due = performance.now() + delay;
  let isShown = false;
  return {
    tick() {
      finished++;
      if (!stderr.isTTY || process.env.TERM === 'dumb' || performance.now() < due) return;
      stderr.write(`\r${label} ${finished}/${total}\x1b[K`);
      due = performance.now() + interval;
      isShown = true;
    },
    done() {
      if (isShown) stderr.write('\r\x1b[K');
      isShown = false;
    },
  };
}
