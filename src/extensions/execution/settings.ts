import type {Declared} from '../../base/declarations.js';
import {asFlag, asTexts} from '../../base/settings/data.js';
import {flag, kind, listOf, mapOf, oneOf, string} from '../../base/settings/kinds.js';
import {pageSetting, siteSetting} from '../../base/settings/setting.js';

const seconds = kind<number>('a number of seconds', (value) => typeof value === 'number');

/** jupyter-sphinx is given its limit among the arguments for nbconvert. */
const timeoutIn = (value: unknown): unknown => Object(value).timeout;

/** YAML 1.1, in which Jupyter Book reads its settings, takes `off` for false. */
export function modeOf(value: unknown): unknown {
  if (value === 'never' || asFlag(value) === false) return 'off';
  return value === 'always' ? 'force' : value;
}

/** Only `execute` reads these, so a build need not warn of one that it cannot work out. */
const named = (...sphinx: string[]): {sphinx: string[]; descriptive: true} => ({
  sphinx,
  descriptive: true,
});

export const settings = {
  execute: siteSetting(
    oneOf('off', 'missing', 'force'),
    'off',
    'Has the build run the code of the pages whose outputs are missing or stale, or of all pages.',
    {sphinx: false},
  ),
  nbExecutionMode: siteSetting(
    oneOf('off', 'auto', 'force', 'cache', 'inline'),
    'auto',
    "When a notebook's own outputs spare it from being run: `auto` if it has all, `off` if it has any, otherwise never.",
    {
      ...named('nbsphinx_execute', 'jupyter_execute_notebooks', 'nb_execution_mode'),
      convert: modeOf,
    },
  ),
  nbExecutionTimeout: pageSetting(
    seconds,
    -1,
    'The seconds that a cell may run for; -1 is no limit.',
    named('nbsphinx_timeout', 'execution_timeout', 'nb_execution_timeout'),
  ),
  nbExecutionAllowErrors: pageSetting(
    flag,
    false,
    "Show any cell's error as its output, and go on running.",
    named('nbsphinx_allow_errors', 'execution_allow_errors', 'nb_execution_allow_errors'),
  ),
  nbExecutionInTemp: pageSetting(
    flag,
    false,
    "Run cells in an empty folder, rather than in the page's.",
    named('execution_in_temp', 'nb_execution_in_temp'),
  ),
  nbExecutionExcludepatterns: siteSetting(
    listOf(string),
    [],
    'Patterns for the ends of the paths of pages that are never run.',
    {sphinx: ['execution_excludepatterns', 'nb_execution_excludepatterns'], convert: asTexts},
  ),
  nbKernelRgxAliases: siteSetting(
    mapOf(string),
    {},
    'For each regular expression, the kernel to use in the place of one whose name it matches.',
  ),
  nbsphinxKernelName: siteSetting(
    string,
    '',
    'The kernel for every notebook, whichever it names itself.',
  ),
  jupyterExecuteDefaultKernel: pageSetting(string, 'python3', 'The kernel of `jupyter-execute`.'),
  jupyterExecuteTimeout: pageSetting(
    seconds,
    -1,
    'The seconds that a `jupyter-execute` may run for; -1 is no limit.',
    {...named('jupyter_execute_kwargs'), convert: timeoutIn},
  ),
  jupyterSphinxLinenos: pageSetting(flag, false, 'Number the lines of every `jupyter-execute`.'),
  jupyterSphinxContinueLinenos: pageSetting(
    flag,
    false,
    'Number the lines of `jupyter-execute` on from the block before.',
  ),
};

declare module '../../base/declarations.js' {
  interface DeclaredSettings extends Declared<typeof settings> {}
}
