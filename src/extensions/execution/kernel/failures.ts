/** The ways in which a kernel's job fails, each with its place and what to do about it. */
import {stripVTControlCharacters} from 'node:util';
import {asTexts} from '../../../base/settings/data.js';
import {quoted} from '../../../base/tree/names.js';
import type {Origin} from '../../../base/tree/nodes.js';
import {Failure, type Output, type Step} from '../jobs.js';

const installs: [kernel: RegExp, remedy: string][] = [
  [/^python\d?$/i, 'run "pip install ipykernel"'],
  [/^ir$/i, `run "install.packages('IRkernel'); IRkernel::installspec()" in R`],
  [/^julia/i, `run 'using Pkg; Pkg.add("IJulia")' in Julia`],
  [/^bash$/i, 'run "pip install bash_kernel", then "python -m bash_kernel.install"'],
  [/^deno$/i, 'run "deno jupyter --install"'],
];

export const noJupyter = (origin: Origin): Failure =>
  new Failure(
    'no Python with Jupyter was found',
    origin,
    'Run "pip install ipykernel", or activate the environment that has it.',
  );

export function noKernel(name: string, installed: string[], python: string, at: Origin): Failure {
  const remedy =
    installs.find(([kernel]) => kernel.test(name))?.[1] ??
    `run "python -m ipykernel install --user --name ${name}" in the Python environment that it stands for`;
  const lines = [
    `To install it, ${remedy}.`,
    `The Jupyter of ${python} has ${installed.length > 0 ? quoted(installed) : 'no kernels'}.`,
  ];
  if (installed.length > 0)
    lines.push('To use one of those, change the page\'s "kernelspec" or set "nbKernelRgxAliases".');
  return new Failure(`the kernel "${name}" is not installed`, at, lines.join('\n'));
}

/** IPython 8 and later, earlier IPython, and IJulia. The first frame is that of the cell itself. */
const frame = /Cell In ?\[\d+\], line (\d+)|^-+> *(\d+) |In\[\d+\]:(\d+)/m;

export function raised({kind, code, origin}: Step, error: Output): Failure {
  const traceback = asTexts(error.traceback).join('\n');
  const found = frame.exec(stripVTControlCharacters(traceback))?.slice(1).find(Boolean);
  const line = kind === 'cell' && found ? Math.min(Number(found), code.split('\n').length) : 0;
  const subject = line ? `line ${line} of the cell` : `the ${kind}`;
  const [value] = String(error.evalue).trim().split('\n');
  const what = stripVTControlCharacters([error.ename, value].filter(Boolean).join(': '));
  const at = {...origin, line: origin.line + Math.max(line - 1, 0)};
  return new Failure(`${subject} raised ${what}`, at, traceback);
}
