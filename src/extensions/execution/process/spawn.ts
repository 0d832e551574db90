/** Runs a program to its end, and leaves none of its processes behind. */
import {spawn} from 'node:child_process';
import {once} from 'node:events';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import {messageOf} from '../../../base/warnings/types.js';
import {Failure, type Job} from '../jobs.js';
import {within} from '../within.js';

export interface Call {
  /** The program and its arguments, or with `shell` one command line. */
  words: string[];
  shell?: boolean;
  cwd: string;
  env: NodeJS.ProcessEnv;
  /** Whether standard error goes into `output`, in the order in which it was written. */
  merged: boolean;
}

export interface Ending {
  /** The exit code, or the name of the signal that ended it. */
  status: number | string;
  output: string;
  errors: string;
}

const hasGroups = process.platform !== 'win32';

/** Help text is wrapped to the terminal, whose width must not show in what is stored. */
const steady = {COLUMNS: '80', PYTHONIOENCODING: 'utf-8'};

export async function runToEnd(call: Call, job: Job, signal: AbortSignal): Promise<Ending> {
  const [program = '', ...rest] = call.words;
  const {kind, origin} = job.steps[0]!;
  signal.throwIfAborted();
  // Two pipes would lose the order of the streams, and a child left running would hold them open.
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'myst-program-'));
  const files = ['output', 'errors'].map((name) => path.join(folder, name));
  const [out, errors] = files.map((file) => fs.openSync(file, 'a')) as [number, number];
  let stop = (): void => {};
  try {
    const child = spawn(program, rest, {
      cwd: call.cwd,
      env: {...call.env, ...steady},
      shell: call.shell,
      stdio: ['ignore', out, call.merged ? out : errors],
      detached: hasGroups,
      windowsHide: true,
    });
    stop = () => {
      try {
        if (hasGroups && child.pid) process.kill(-child.pid, 'SIGKILL');
        else child.kill();
      } catch {
        // The group has already ended.
      }
    };
    process.once('exit', stop);
    const exit = once(child, 'exit').catch((error: NodeJS.ErrnoException) => {
      const cause = error.code === 'ENOENT' ? 'it is not installed' : messageOf(error);
      throw new Failure(`cannot run "${program}": ${cause}`, origin);
    });
    const late = (): Failure => new Failure(`the ${kind} timed out after ${job.timeout} s`, origin);
    const [code, name] = (await within(exit, signal, job.timeout, late)) as [number | null, string];
    const [output, log] = files.map((file) => fs.readFileSync(file, 'utf8').replace(/\r\n/g, '\n'));
    return {status: code ?? name, output: output!, errors: log!};
  } finally {
    stop();
    process.off('exit', stop);
    for (const file of [out, errors]) fs.closeSync(file);
    fs.rmSync(folder, {recursive: true, force: true});
  }
}
