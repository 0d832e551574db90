/** `docusaurus-myst execute`: runs the pages whose outputs are missing or stale. */
import {pathFrom} from '../../../base/files/paths.js';
import {counted} from '../../../base/tree/names.js';
import type {Page} from '../pages.js';
import {findOutputs, needsRunning, problemOf, statusOf} from '../status.js';
import {Display} from './display.js';
import {pagesWithCode, runPages, type Batch, type Outcome} from './pages.js';

const words: Record<Outcome, string> = {
  ran: 'ran',
  failed: 'failed',
  stopped: 'stopped',
  missing: 'without outputs',
  stale: 'stale',
  unreadable: 'unreadable',
  current: 'up to date',
  notebook: 'with outputs of their own',
  excluded: 'excluded',
};

export function summary(outcomes: Outcome[]): string {
  if (outcomes.length === 0) return 'No page has code to run.';
  const parts = Object.entries(words).flatMap(([outcome, word]) => {
    const count = outcomes.filter((one) => one === outcome).length;
    return count > 0 ? `${count} ${count === 1 ? word.replace('their', 'its') : word}` : [];
  });
  return `${counted(outcomes.length, 'page')} with code: ${parts.join(', ')}.`;
}

/** Prints the pages that need running, and says whether there are none. It needs no Python. */
export function check(pages: Page[], paths: string[]): boolean {
  const statuses = pagesWithCode(pages, paths).map((page) => {
    const found = findOutputs(page);
    const status = statusOf(page.plan, found);
    const problem = problemOf({page, status, fault: found.saved.fault});
    if (needsRunning(status)) console.log(`${pathFrom('.', page.file)}:1: ${problem}`);
    return status;
  });
  console.log(summary(statuses));
  return !statuses.some(needsRunning);
}

/** The exit codes that a shell gives to a program that these signals end. */
const signals = {SIGHUP: 129, SIGINT: 130, SIGTERM: 143};

export interface Ending {
  outcomes: Map<Page, Outcome>;
  /** The exit code for the signal that stopped the run, if one did. */
  interrupted?: number;
}

/** Runs pages with a progress display. A signal stops the kernels first; a second one ends the process. */
export async function execute(batch: Omit<Batch, 'observer' | 'signal'>): Promise<Ending> {
  const observer = new Display();
  const stop = new AbortController();
  let interrupted: number | undefined;
  const interrupt = (name: keyof typeof signals): void => {
    interrupted = signals[name];
    stop.abort();
  };
  for (const name of Object.keys(signals)) process.once(name, interrupt);
  try {
    const outcomes = await runPages({...batch, observer, signal: stop.signal});
    return {outcomes, interrupted};
  } finally {
    observer.close();
    for (const name of Object.keys(signals)) process.off(name, interrupt);
  }
}
