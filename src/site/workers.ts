/** Reads the pages of a large folder on all cores. Only entries come back, so this is for `check`. */
import fs from 'node:fs';
import os from 'node:os';
import {isMainThread, parentPort, Worker, workerData} from 'node:worker_threads';
import type {Entry} from './entry.js';
import type {Host} from './folder.js';
import {Site} from './site.js';

interface Work {
  host: Host;
  root: string;
  files: string[];
  /** The index of the next file that no thread has taken. */
  next: Int32Array;
}

type Result = [key: string, entry: Entry];

/** Starting a thread costs about as much as reading this many pages. */
const pagesPerThread = 100;

function* readShare({root, files, next}: Work, site: Site): Iterable<Result> {
  for (let file; (file = files[Atomics.add(next, 0, 1)]); ) {
    const {key, entry} = site.store.get(file, site.folderOf({root}), fs.readFileSync(file, 'utf8'));
    if (key && entry) yield [key, entry];
  }
}

/** `site`'s options are plain data. `onPage` hears how many pages have been started. */
export async function readInParallel(site: Site, root: string, files: string[], onPage?: (count: number) => void): Promise<void> {
  const work: Work = {host: site.host, root, files, next: new Int32Array(new SharedArrayBuffer(4))};
  const count = Math.min(os.availableParallelism(), 8, Math.floor(files.length / pagesPerThread)) - 1;
  const others = Array.from({length: count}, () => {
    const worker = new Worker(new URL(import.meta.url), {workerData: {myst: work}, resourceLimits: {maxYoungGenerationSizeMb: 96}});
    // What a thread that fails has left unread is read when the site is linked.
    return new Promise<Result[]>((resolve) => worker.once('message', (json) => resolve(JSON.parse(json))).once('error', () => resolve([])));
  });
  const own = readShare(work, site)[Symbol.iterator]();
  while (!own.next().done) onPage?.(Math.min(files.length, Atomics.load(work.next, 0)));
  site.store.adopt((await Promise.all(others)).flat());
}

const given = isMainThread ? undefined : (workerData as {myst?: Work} | null)?.myst;
if (given) parentPort!.postMessage(JSON.stringify([...readShare(given, new Site(given.host))]));
