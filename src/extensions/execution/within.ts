import type {Failure} from './jobs.js';

/** The longest delay that `setTimeout` takes. */
const longestDelay = 2 ** 31 - 1;

/** The work's result, unless the signal or the time limit comes first. */
export function within<T>(
  work: Promise<T>,
  signal: AbortSignal,
  seconds: number | undefined,
  late: () => Failure,
): Promise<T> {
  return new Promise((resolve, reject) => {
    const abort = (): void => reject(signal.reason);
    const delay = Math.min((seconds ?? 0) * 1000, longestDelay);
    const timer = delay ? setTimeout(() => reject(late()), delay).unref() : undefined;
    signal.addEventListener('abort', abort);
    if (signal.aborted) abort();
    work.then(resolve, reject).finally(() => {
      clearTimeout(timer);
      signal.removeEventListener('abort', abort);
    });
  });
}
