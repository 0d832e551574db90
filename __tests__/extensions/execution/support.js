import fs from 'node:fs';
import path from 'node:path';
import {setTimeout as sleep} from 'node:timers/promises';
import {addExecute} from '../../../src/hosts/cli/execute.js';
import {runCommand} from '../../support/command.js';
import {python} from '../../support/python.js';
import {fence, query} from '../../support/query.js';

/** The environment that has ipykernel. */
export const pythonPrefix = path.join(python, '../..');

/** Runs `docusaurus-myst execute` in a folder, with that environment active. */
export async function execute(root, ...args) {
  const before = process.env;
  process.env = {...before, VIRTUAL_ENV: pythonPrefix};
  try {
    return await runCommand(addExecute, ['execute', ...args], root);
  } finally {
    process.env = before;
  }
}

/** The bytes of each file in a folder, by its path. */
export const filesIn = (root) =>
  Object.fromEntries(
    fs
      .readdirSync(root, {recursive: true})
      .filter((name) => fs.statSync(path.join(root, name)).isFile())
      .sort()
      .map((name) => [name, fs.readFileSync(path.join(root, name))]),
  );

/** A page of the folder, read from a copy in another place, as a checkout in CI would be. */
export function shown(root, file = 'index.md', options = {}) {
  const files = filesIn(root);
  return query(files[file], {files, file, ...options});
}

export const cell = (...lines) => fence('{code-cell}', ...lines);

/** A text notebook. Its first part starts on line 6. */
export const notebook = (...parts) =>
  ['---\nkernelspec: {name: python3}\n---\n# Tides\n', ...parts].join('\n');

/** A job of cells that stand ten lines apart. A step may be given as an object. */
export const jobOf = (steps, rest = {}) => ({
  type: 'kernel',
  setup: {kernel: 'python3'},
  folder: 'page',
  steps: steps.map((step, index) => ({
    kind: 'cell',
    origin: {file: 'page.md', line: 10 * (index + 1)},
    raises: [],
    ...(typeof step === 'string' ? {code: step} : step),
  })),
  ...rest,
});

export const printed = (text, name = 'stdout') => ({output_type: 'stream', name, text});

/** Python that starts a child, and writes the ids of the relay, the kernel and that child to `pids`. */
export const startsChild = `import os, subprocess, time
child = subprocess.Popen(["sleep", "600"])
with open("pids.tmp", "w") as file: print(os.getppid(), os.getpid(), child.pid, file=file)
os.rename("pids.tmp", "pids")`;

export async function pidsIn(folder) {
  while (!fs.existsSync(`${folder}/pids`)) await sleep(50);
  return fs.readFileSync(`${folder}/pids`, 'utf8').trim().split(' ').map(Number);
}

function isRunning(pid) {
  try {
    process.kill(pid, 0);
    // In a container, nothing may collect a process that has ended.
    return !fs.existsSync('/proc') || !/\) Z /.test(fs.readFileSync(`/proc/${pid}/stat`, 'utf8'));
  } catch {
    return false;
  }
}

/** Those of the processes that still run, once a signal has had time to arrive. */
export async function survivors(pids) {
  for (let tries = 0; tries < 200 && pids.some(isRunning); tries++) await sleep(50);
  return pids.filter(isRunning);
}
