/** Finds the Python environment in which a project's code is run. */
import {execFile} from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import {promisify} from 'node:util';
import {findUp, isFile} from '../../base/files/paths.js';

const isWindows = process.platform === 'win32';

const inEnvironment = (prefix: string): string[] =>
  (isWindows ? ['Scripts/python.exe', 'python.exe'] : ['bin/python']).map((name) =>
    path.join(prefix, name),
  );

const onPath = (name: string): string[] =>
  (process.env.PATH ?? '')
    .split(path.delimiter)
    .filter((folder) => path.isAbsolute(folder))
    .map((folder) => path.join(folder, isWindows ? `${name}.exe` : name));

/** pipx, uv and Homebrew give Jupyter a Python of its own, which only its first line names. */
function interpreterOf(script: string): string[] {
  if (!isFile(script)) return [];
  const [, interpreter] = /^#!(\/\S*python[\d.]*)\s/.exec(fs.readFileSync(script, 'latin1')) ?? [];
  return interpreter ? [interpreter] : [];
}

/** The Pythons of the active environment, and of a `.venv` at or above `home`. */
function environments(home: string): string[] {
  const {VIRTUAL_ENV, CONDA_PREFIX} = process.env;
  const project = findUp(home, (folder) => inEnvironment(path.join(folder, '.venv')).some(isFile));
  const prefixes = [VIRTUAL_ENV, CONDA_PREFIX, project && path.join(project, '.venv')];
  return prefixes.flatMap((prefix) => (prefix ? inEnvironment(prefix) : [])).filter(isFile);
}

/** The variables with which a process finds an environment's programs, activated or not. */
export function activating(python: string | undefined): NodeJS.ProcessEnv {
  const folders = [python && path.dirname(python), process.env.PATH];
  return {...process.env, PATH: folders.filter(Boolean).join(path.delimiter)};
}

export const projectPython = (home: string): string | undefined => environments(home)[0];

function candidates(home: string): string[] {
  const all = [
    ...environments(home),
    ...onPath('python3'),
    ...onPath('python'),
    ...onPath('jupyter').flatMap(interpreterOf),
  ];
  return [...new Set(all)].filter(isFile);
}

const probe = 'import importlib.util as u, sys; sys.exit(not u.find_spec(sys.argv[1]))';

async function firstWith(module: string, pythons: string[]): Promise<string | undefined> {
  for (const python of pythons) {
    try {
      await promisify(execFile)(python, ['-c', probe, module], {timeout: 60_000});
      return python;
    } catch {
      // This Python lacks the library, or cannot be run at all.
    }
  }
  return undefined;
}

const searches = new Map<string, Promise<string | undefined>>();

/** The first Python that has the module: in the active environment, a `.venv`, or on the `PATH`. */
export async function findPython(module: string, home: string): Promise<string | undefined> {
  const pythons = candidates(home);
  const key = [module, ...pythons].join('\n');
  if (!searches.has(key)) searches.set(key, firstWith(module, pythons));
  const python = await searches.get(key);
  // The module may be installed while a site is being served.
  if (!python) searches.delete(key);
  return python;
}
