/** Runs the jobs of one page, and stores their outputs if all of them succeed. */
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import {statOf} from '../../../base/files/paths.js';
import {Failure, type Job, type Result, type Runner} from '../jobs.js';
import {runInKernel} from '../kernel/run.js';
import type {Page} from '../pages.js';
import {describeObject} from '../process/describe.js';
import {runProgram} from '../process/program.js';
import {findOutputs, nameOf, problemOf} from '../status.js';
import {writeOutputs} from '../store/files.js';
import {keepingEarlier} from '../store/match.js';

/** Each type of job has its own runner. */
const runners: Record<string, Runner> = {
  kernel: runInKernel,
  program: runProgram,
  python: describeObject,
};

export interface PageRun {
  force: boolean;
  /** Whether to store when each job ran, and for how long. */
  timed: boolean;
  signal: AbortSignal;
  /** Called as each step starts, with the number of the page's steps that are behind it. */
  onStep(done: number): void;
}

/** A translation has only its text, so it runs beside the data and modules of the original. */
function workingFolder(page: Page, job: Job): string {
  const root = page.original ?? page.root;
  if (job.folder === 'temporary') return fs.mkdtempSync(path.join(os.tmpdir(), 'myst-run-'));
  if (job.folder === 'docs') return root;
  const folder = path.dirname(path.join(root, path.relative(page.root, page.file)));
  return statOf(folder) ? folder : path.dirname(page.file);
}

async function runJob(page: Page, job: Job, {timed, signal, onStep}: PageRun): Promise<Result> {
  const cwd = workingFolder(page, job);
  const started = new Date();
  try {
    const result = await runners[job.type]!(job, {cwd, home: page.root, signal, onStep});
    const seconds = Math.round((Date.now() - started.getTime()) / 10) / 100;
    const at = started.toISOString().replace(/\.\d+/, '');
    return timed ? {...result, ran: {at, seconds}} : result;
  } finally {
    if (job.folder === 'temporary') fs.rmSync(cwd, {recursive: true, force: true});
  }
}

export async function runPage(page: Page, run: PageRun): Promise<void> {
  const {jobs} = page.plan;
  const found = findOutputs(page);
  const {saved} = found;
  const {fault} = saved;
  if (fault?.newer)
    throw new Failure(problemOf({page, status: 'unreadable', fault}), {file: page.file, line: 1});

  const results: Result[] = [];
  for (const [index, job] of jobs.entries()) {
    const done = results.flatMap(({steps}) => steps).length;
    const onStep = (step: number): void => run.onStep(done + step);
    const known = run.force ? undefined : found.results[index];
    results.push(known ?? keepingEarlier(await runJob(page, job, {...run, onStep}), saved.results));
  }
  // A later release may have stored types of job that this one does not know.
  const foreign = saved.results.filter((result) => !isKnown(result));
  writeOutputs(page.root, nameOf(page), [...results, ...foreign], page.gate);
}

export const isKnown = ({type}: Result): boolean => Object.hasOwn(runners, type);
