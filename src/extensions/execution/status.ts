/** Whether a page has the outputs that its code asks for. */
import type {Gate} from '../../base/files/gate.js';
import {pathFrom} from '../../base/files/paths.js';
import type {Job, Result} from './jobs.js';
import {hasOutputsFolder, readOutputs, type Fault, type Saved} from './store/files.js';
import {match} from './store/match.js';

export interface PagePaths {
  file: string;
  /** The docs folder that has the file. */
  root: string;
  /** For a translation, the docs folder that it translates. */
  original?: string;
}

/** What a page asks for. */
export interface Plan {
  jobs: Job[];
  /** Whether the project says that this page must not be run. */
  excluded: boolean;
  /** Whether it is a notebook whose own outputs serve, so that it needs none from `_outputs/`. */
  selfContained: boolean;
  /** Whether it has an `nb-exec-table`. */
  showsTimes: boolean;
}

export type Status = 'current' | 'missing' | 'stale' | 'unreadable' | 'excluded' | 'notebook';

/** What the extension collects from a page: what it asks for, and what it had when it was read. */
export interface Report {
  page: PagePaths;
  plan: Plan;
  status: Status;
  fault?: Fault;
  ran?: Result['ran'];
}

export interface Stored {
  /** The page's own file. */
  saved: Saved;
  /** All that the page may draw on. */
  results: Result[];
  /** The files that were looked for, whether or not they exist. */
  sources: string[];
}

export const nameOf = ({file, root}: PagePaths): string => pathFrom(root, file).normalize();

/** A translation whose code is that of the original shows the original's outputs. */
export function readStored(page: PagePaths, gate: Gate): Stored {
  const all = [page.root, page.original ?? []]
    .flat()
    .map((root) => readOutputs(root, nameOf(page), gate));
  return {
    saved: all[0]!,
    results: all.flatMap(({results}) => results),
    sources: all.flatMap(({sources}) => sources),
  };
}

export interface Found {
  /** For each job, its result if it has one. */
  results: (Result | undefined)[];
  saved: Saved;
}

export function findOutputs(page: PagePaths & {plan: Plan; gate: Gate}): Found {
  const {saved, results} = readStored(page, page.gate);
  return {saved, results: match(page.plan.jobs, results)};
}

export function statusOf(
  {excluded, selfContained}: Plan,
  {results, saved}: Pick<Found, 'results'> & Partial<Found>,
): Status {
  if (results.every(Boolean)) return 'current';
  if (excluded) return 'excluded';
  if (saved?.fault) return 'unreadable';
  if (saved?.exists) return 'stale';
  return selfContained ? 'notebook' : 'missing';
}

export const needsRunning = (status: Status): boolean =>
  status === 'missing' || status === 'stale' || status === 'unreadable';

/** Whether `execute` has ever stored anything for the page's docs folder. */
export const usesOutputs = ({root, original = root}: PagePaths): boolean =>
  hasOutputsFolder(root) || hasOutputsFolder(original);

/** What is wrong with the outputs of a page that needs running, and the command that mends it. */
export function problemOf({page, status, fault}: Omit<Report, 'plan'>): string {
  const argument = pathFrom('.', page.file).replace(/^.*[^\p{L}\d_./:-].*$/u, "'$&'");
  const remedy = `run "npx docusaurus-myst execute ${argument}"`;
  if (status === 'missing') return `the code of this page has no outputs; ${remedy}`;
  if (!fault) return `the code of this page has changed since its outputs were stored; ${remedy}`;
  const problem = `cannot read "_outputs/${nameOf(page)}.json": ${fault.message}`;
  return `${problem}; ${fault.newer ? 'upgrade docusaurus-myst' : remedy}`;
}
