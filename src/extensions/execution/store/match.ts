/** Which stored result belongs to which job. Prose, places and time limits play no part. */
import {forbiddenError, type Job, type Result} from '../jobs.js';

const keyOf = ({type, setup, steps}: Job | Result): string =>
  JSON.stringify([type, Object.entries(setup).sort(), steps.map(({kind, code}) => [kind, code])]);

/** An error that was stored while the page allowed it is no result once the page does not. */
const answers = (result: Result, job: Job): boolean =>
  keyOf(result) === keyOf(job) &&
  job.steps.every((step, index) => !forbiddenError(step, result.steps[index]!.outputs));

/** The result of each job, if it has one. Two jobs that are alike each take their own, in order. */
export function match(jobs: Job[], results: Result[]): (Result | undefined)[] {
  const unused = [...results];
  return jobs.map((job) => {
    const index = unused.findIndex((result) => answers(result, job));
    return index < 0 ? undefined : unused.splice(index, 1)[0];
  });
}

/** Python prints where an object lies in memory, as in `<Line2D at 0x7f3a2c1d5e80>`. */
const withoutAddresses = (value: unknown): string =>
  JSON.stringify(value, (_, part: unknown) =>
    typeof part === 'string' ? part.replace(/ at 0x[\da-f]{6,}/gi, '') : sortedKeys(part),
  );

const sortedKeys = (value: unknown): unknown =>
  typeof value === 'object' && value !== null && !Array.isArray(value)
    ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)))
    : value;

/**
 * The new result, with each earlier step that differs only in such addresses, to keep diffs small.
 * If nothing else has changed, the earlier time stays too.
 */
export function keepingEarlier(result: Result, earlier: Result[]): Result {
  const whole = withoutAddresses([keyOf(result), result.steps]);
  const twin = earlier.find((one) => withoutAddresses([keyOf(one), one.steps]) === whole);
  if (twin) return {...result, steps: twin.steps, ran: twin.ran ?? result.ran};
  const known = new Map(
    earlier.flatMap(({steps}) => steps).map((step) => [withoutAddresses(step), step]),
  );
  return {...result, steps: result.steps.map((step) => known.get(withoutAddresses(step)) ?? step)};
}
