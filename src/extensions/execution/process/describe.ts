/** Imports a Python object, and keeps what a script makes of it. */
import {fileURLToPath} from 'node:url';
import {Failure, type Runner} from '../jobs.js';
import {activating, findPython} from '../python.js';
import {runToEnd} from './spawn.js';

const harness = fileURLToPath(new URL('describe.py', import.meta.url));

export const describeObject: Runner = async (job, {cwd, home, signal}) => {
  const {type, setup} = job;
  const {kind, code, origin} = job.steps[0]!;
  const {needs, ...details} = job.python!;
  const python = await findPython(needs, home);
  if (!python) {
    const remedy = 'Activate the environment in which your program is installed.';
    throw new Failure(`no Python with "${needs}" was found`, origin, remedy);
  }
  const words = [python, harness, JSON.stringify({...details, name: code, setup})];
  const call = {words, cwd, env: activating(python), merged: false};
  const {status, output, errors} = await runToEnd(call, job, signal);
  if (status !== 0 || !output) {
    const cause = output.trim() || `Python ended with ${status}`;
    throw new Failure(`cannot describe "${code}": ${cause}`, origin, errors);
  }
  const data = {'application/json': JSON.parse(output) as unknown};
  const outputs = [{output_type: 'display_data', data, metadata: {}}];
  return {type, setup, steps: [{kind, code, outputs}], metadata: {}};
};
