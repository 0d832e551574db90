/** A page's stored outputs, as its directives get them, and what the page reports about them. */
import type {Context} from '../../../core/extension/index.js';
import type {Job, Output, PythonDetails, Result} from '../jobs.js';
import {readStored, statusOf, type PagePaths, type Report, type Stored} from '../status.js';
import {match} from '../store/match.js';
import {policyOf} from './policy.js';
import {requestsOf, stepOf} from './requests.js';

export const pathsOf = ({file, folder: {root, original}}: Context): PagePaths => ({
  file,
  root,
  original,
});

/** A page that is read by itself has no docs folder, and so no stored outputs. */
function storedOf(context: Context): Stored | undefined {
  const requests = requestsOf(context);
  if (!requests.stored && context.folder.site) {
    requests.stored = readStored(pathsOf(context), context.folder.gate);
    for (const source of requests.stored.sources) context.dependOn(source);
    requests.unused = [...requests.stored.results];
  }
  return requests.stored;
}

/** Adds a job to those that `execute` runs for the page, and gives its stored result. */
export function resultOf(job: Job, context: Context): Result | undefined {
  storedOf(context);
  const {jobs, results, unused} = requestsOf(context);
  const [result] = match([job], unused);
  if (result) unused.splice(unused.indexOf(result), 1);
  jobs.push(job);
  results.push(result);
  return result;
}

/** A job of one step, which stands where the directive does and runs in the docs folder. */
export interface Task {
  type: 'program' | 'python';
  code: string;
  /** Whatever else decides the outputs. An entry that is false, zero or empty is left out. */
  setup: Record<string, string | number | boolean | undefined>;
  python?: PythonDetails;
}

/** Nothing until `execute` has run the task. */
export function outputsOf(
  {type, code, setup, python}: Task,
  context: Context,
): Output[] | undefined {
  const given = Object.entries(setup).filter(([, value]) => value);
  const job: Job = {
    type,
    setup: Object.fromEntries(given.map(([name, value]) => [name, String(value)])),
    steps: [
      stepOf(type === 'program' ? 'command' : 'object', {...context.origin, value: code}, []),
    ],
    folder: 'docs',
    python,
  };
  return resultOf(job, context)?.steps[0]?.outputs;
}

export function reportOf(context: Context): Report | undefined {
  if (!context.state.execution) return undefined;
  const {jobs, results, stored, selfContained, showsTimes} = requestsOf(context);
  const plan = {jobs, excluded: policyOf(context).excluded, selfContained, showsTimes};
  const times = results.flatMap((result) => result?.ran ?? []);
  const seconds = times.reduce((sum, one) => sum + one.seconds, 0);
  return {
    page: pathsOf(context),
    plan,
    status: statusOf(plan, {results, saved: stored?.saved}),
    fault: stored?.saved.fault,
    ran: times[0] && {at: times[0].at, seconds},
  };
}
