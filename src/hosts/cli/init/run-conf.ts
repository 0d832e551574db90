/** `init --run-conf`: runs `conf.py` once, and turns what a build could not work out into plugin options. */
import {spawnSync} from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import {isDeepStrictEqual} from 'node:util';
import type {Settings} from '../../../base/declarations.js';
import {isFile, isInside, pathFrom, repositoryOf} from '../../../base/files/paths.js';
import {asRecord, isRecord} from '../../../base/settings/data.js';
import {readSettingsFile} from '../../../core/site/settings-file.js';
import {projectFolderOf} from '../../../extensions/python-packages/index.js';
import {builtIn} from '../../registry.js';
import {confScript} from './conf-script.js';
import type {Survey} from './survey.js';

export interface ConfRun {
  /** The plain values, by their names in `conf.py`. */
  values: Record<string, unknown>;
  /** Why the project's extensions and hooks could not add to them. */
  problem: string | null;
}

/** The Python of the active virtual environment, or else of the project's `.venv`, or else the system's. */
function usualPython(docsDir: string): string {
  const {VIRTUAL_ENV, CONDA_PREFIX} = process.env;
  const own = [docsDir, projectFolderOf(docsDir)].map(
    (folder) => folder && path.join(folder, '.venv'),
  );
  const places = [VIRTUAL_ENV, CONDA_PREFIX, ...own].flatMap((folder) =>
    folder
      ? ['bin/python', 'Scripts/python.exe', 'python.exe'].map((name) => path.join(folder, name))
      : [],
  );
  return places.find(isFile) ?? (process.platform === 'win32' ? 'python' : 'python3');
}

export function runConf(docsDir: string, python = usualPython(docsDir)): ConfRun {
  if (!isFile(path.join(docsDir, 'conf.py')))
    throw new Error('"--run-conf" needs a conf.py in the docs folder');
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'docusaurus-myst-'));
  try {
    const [script, output] = ['run_conf.py', 'values.json'].map((name) =>
      path.join(folder, name),
    ) as [string, string];
    fs.writeFileSync(script, confScript);
    const command = /[\\/]/.test(python) ? path.resolve(python) : python;
    // `-B` keeps Python from writing its caches into the project.
    const {error, stderr} = spawnSync(command, ['-B', script, output], {
      cwd: docsDir,
      encoding: 'utf8',
      stdio: ['ignore', 'ignore', 'pipe'],
      maxBuffer: Infinity,
    });
    if (error) throw new Error(`cannot start "${python}"; name your Python with "--python"`);
    if (isFile(output)) return JSON.parse(fs.readFileSync(output, 'utf8')) as ConfRun;
    const end = stderr.trim().split('\n').slice(-6).join('\n');
    throw new Error(
      `conf.py failed under "${python}", so nothing was written. Install what it needs, or name another Python with "--python".\n${end}`,
    );
  } finally {
    fs.rmSync(folder, {recursive: true, force: true});
  }
}

/** Makes the paths into the project relative, so that the site builds on other machines. */
function portable(value: unknown, from: string, project: string): unknown {
  if (typeof value === 'string')
    return path.isAbsolute(value) && isInside(project, value)
      ? pathFrom(from, value) || '.'
      : value;
  if (Array.isArray(value)) return value.map((item) => portable(item, from, project));
  if (!isRecord(value)) return value;
  return Object.fromEntries(
    Object.entries(value).map(([key, item]) => [key, portable(item, from, project)]),
  );
}

/**
 * The settings of a survey that was made with the values of a run, as far as a build would not find
 * them by itself. The others stay in `conf.py`, where later edits still count.
 */
export function savedOptions(
  {docsDir, project, configNames}: Survey,
  siteDir: string,
): Partial<Settings> {
  const unaided = readSettingsFile(docsDir, builtIn)!;
  const [read, run] = [unaided, project!].map(({settings}) => builtIn.schema.layer(settings)) as [
    Settings,
    Settings,
  ];
  // Of all the variables, some of which may be private, only those that a page shows are saved.
  const shown = ({sphinxConfig}: Settings): Record<string, unknown> =>
    Object.fromEntries(
      Object.entries(asRecord(sphinxConfig)).filter(
        ([name, value]) => configNames.includes(name) && value !== null,
      ),
    );
  for (const settings of [read, run]) settings.sphinxConfig = shown(settings);
  const comparable = (value: unknown, name: string): unknown =>
    /Extensions$|^tags$/.test(name) && Array.isArray(value) ? value.toSorted() : value;
  const top = repositoryOf(docsDir) ?? projectFolderOf(docsDir) ?? docsDir;
  const entries = builtIn.schema.entries().flatMap(([name]) => {
    const isAskedFor = unaided.warnings.some(({option}) => option === name);
    const isUnusable =
      name !== 'enableExtensions' && project!.warnings.some(({option}) => option === name);
    const isSame = isDeepStrictEqual(comparable(read[name], name), comparable(run[name], name));
    if (isUnusable || (isSame && !isAskedFor)) return [];
    return [[name, portable(run[name], name === 'inventories' ? siteDir : docsDir, top)]];
  });
  return Object.fromEntries(entries);
}
