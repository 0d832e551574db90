/** Runs a command line, and keeps what it prints. */
import path from 'node:path';
import {statOf} from '../../../base/files/paths.js';
import {Failure, type Runner} from '../jobs.js';
import {activating, projectPython} from '../python.js';
import {runToEnd} from './spawn.js';

const piece = /'([^']*)'|"((?:[^"\\]|\\[^])*)"|\\([^])|([^\s'"\\])/g;
const word = new RegExp(`(?:${piece.source})+`, 'g');

/** Splits as Python's `shlex.split` does. Nothing when a quote is left open. */
export function wordsOf(line: string): string[] | undefined {
  if (line.replace(word, '').trim()) return undefined;
  return (line.match(word) ?? []).map((written) =>
    written.replace(
      piece,
      (_, single?: string, double?: string, escaped?: string, plain?: string) =>
        single ?? double?.replace(/\\(["\\])/g, '$1') ?? escaped ?? plain!,
    ),
  );
}

/** The job's setup may have `cwd`, `shell`, `stderr: 'hidden'` and the expected `returncode`. */
export const runProgram: Runner = async (job, {cwd: base, home, signal}) => {
  const {type, setup} = job;
  const {kind, code, origin} = job.steps[0]!;
  const cwd = path.join(base, setup.cwd ?? '.');
  if (!statOf(cwd)?.isDirectory())
    throw new Failure(`there is no folder "${setup.cwd}" to run the command in`, origin);
  const shell = setup.shell === 'true';
  const words = shell ? [code] : wordsOf(code);
  if (!words) throw new Failure('the command has a quote that is not closed', origin);

  const env = activating(projectPython(home));
  const call = {words, shell, cwd, env, merged: setup.stderr !== 'hidden'};
  const {status, output, errors} = await runToEnd(call, job, signal);
  if (String(status) !== (setup.returncode ?? '0')) {
    const remedy = typeof status === 'number' ? `; if it should, add ":returncode: ${status}"` : '';
    throw new Failure(`the command ended with ${status}${remedy}`, origin, `${output}${errors}`);
  }
  const outputs = output ? [{output_type: 'stream', name: 'stdout', text: output}] : [];
  return {type, setup, steps: [{kind, code, outputs}], metadata: {}};
};
