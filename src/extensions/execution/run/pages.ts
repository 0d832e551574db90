/** Brings the outputs of many pages up to date, running them side by side. */
import os from 'node:os';
import {isInside} from '../../../base/files/paths.js';
import {messageOf} from '../../../base/warnings/types.js';
import {Failure} from '../jobs.js';
import type {Page} from '../pages.js';
import {findOutputs, needsRunning, statusOf, type Status} from '../status.js';
import {removeOutputs} from '../store/files.js';
import {adopt, leftoversIn, type Leftover} from './leftovers.js';
import {runPage} from './page.js';

export interface Observer {
  /** These pages are about to be run. */
  start(pages: Page[]): void;
  step(page: Page, done: number): void;
  finish(page: Page, seconds: number, failure?: Failure): void;
  /** Without `to`, the outputs were removed. */
  tidy(leftover: Leftover, to?: Page): void;
}

export interface Batch {
  /** Every page that was read, with code or without. */
  pages: Page[];
  /** The files and folders to keep to. */
  paths: string[];
  force?(page: Page): boolean;
  /** How many pages run at once. */
  jobs?: number;
  signal?: AbortSignal;
  observer: Observer;
}

export type Outcome = Status | 'ran' | 'failed' | 'stopped';

/** Each kernel holds its data in memory, so more cores than this are not used unasked. */
const defaultJobs = (): number => Math.min(os.availableParallelism(), 8);

const isAmong = (paths: string[], file: string): boolean =>
  paths.some((one) => isInside(one, file));

export const pagesWithCode = (pages: Page[], paths: string[]): Page[] =>
  pages.filter(({file, plan}) => plan.jobs.length > 0 && isAmong(paths, file));

function followMoves({pages, observer}: Batch): void {
  const roots = new Set(pages.map(({root}) => root));
  let leftovers = [...roots].flatMap((root) => leftoversIn(root, pages));
  // A page that is not to run now still takes its outputs along, or they would be removed below.
  for (const page of pages.filter(({plan}) => plan.jobs.length > 0)) {
    const moved = leftovers.length > 0 && adopt(page, leftovers);
    if (!moved) continue;
    leftovers = leftovers.filter((one) => one !== moved);
    observer.tidy(moved, page);
  }
}

/** A page that was moved and edited at once has only these until it has run, so they go last. */
function removeLeftovers({pages, paths, observer}: Batch): void {
  for (const root of new Set(pages.map((page) => page.root))) {
    for (const leftover of leftoversIn(root, pages).filter(({file}) => isAmong(paths, file))) {
      removeOutputs(root, leftover.name);
      observer.tidy(leftover);
    }
  }
}

async function attempt(page: Page, force: boolean, batch: Batch): Promise<Outcome> {
  const {observer, signal = new AbortController().signal} = batch;
  if (signal.aborted) return 'stopped';
  const started = performance.now();
  let failure: Failure | undefined;
  try {
    observer.step(page, 0);
    const timed = batch.pages.some(({root, plan}) => root === page.root && plan.showsTimes);
    await runPage(page, {force, timed, signal, onStep: (done) => observer.step(page, done)});
  } catch (error) {
    if (signal.aborted) return 'stopped';
    const origin = {file: page.file, line: 1};
    failure = error instanceof Failure ? error : new Failure(messageOf(error), origin);
  }
  observer.finish(page, (performance.now() - started) / 1000, failure);
  return failure ? 'failed' : 'ran';
}

/** Gives what became of each page that has code. One that fails does not stop the others. */
export async function runPages(batch: Batch): Promise<Map<Page, Outcome>> {
  const {force = () => false, jobs = defaultJobs(), observer} = batch;
  followMoves(batch);
  const outcomes = new Map<Page, Outcome>();
  const chosen = pagesWithCode(batch.pages, batch.paths);
  // Originals go first, since a translation with the same code shares their outputs.
  for (const translated of [false, true]) {
    const queue: [Page, boolean][] = [];
    for (const page of chosen.filter(({original}) => !!original === translated)) {
      const found = findOutputs(page);
      const status = statusOf(page.plan, found);
      const shares = translated && status === 'current' && !found.saved.exists;
      const forced = force(page) && !page.plan.excluded && !shares;
      outcomes.set(page, status);
      if (forced || needsRunning(status)) queue.push([page, forced]);
    }
    observer.start(queue.map(([page]) => page));
    const work = async (): Promise<void> => {
      for (let next = queue.shift(); next; next = queue.shift())
        outcomes.set(next[0], await attempt(...next, batch));
    };
    await Promise.all(Array.from({length: Math.min(jobs, queue.length)}, work));
  }
  if (![...outcomes.values()].some((one) => one === 'failed' || one === 'stopped'))
    removeLeftovers(batch);
  return outcomes;
}
