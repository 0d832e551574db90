/** How a project and a page want their cells run, in the terms of MyST-NB, nbsphinx and mystmd. */
import picomatch from 'picomatch';
import {toPosix} from '../../../base/files/paths.js';
import {asFlag, asRecord, asText} from '../../../base/settings/data.js';
import type {Context} from '../../../core/extension/index.js';
import {notebookOf} from '../../notebooks/index.js';
import type {Job} from '../jobs.js';
import {modeOf} from '../settings.js';

export interface Policy extends Pick<Job, 'folder' | 'timeout'> {
  excluded: boolean;
  allowErrors: boolean;
  /** When the outputs in a notebook's own file serve: if it has any, if it has all, or never. */
  trusts: 'any' | 'all' | 'none';
}

const firstGiven = (...values: unknown[]): unknown => values.find((value) => value !== undefined);

/** As in Python's `PurePath.match`, which MyST-NB uses, a pattern matches the end of a path. */
function isListed(file: string, patterns: string[]): boolean {
  const globs = patterns.map((one) => one.replace(/^(?:\.\/)*(?!\/)/, '**/'));
  return globs.length > 0 && picomatch.isMatch(toPosix(file), globs, {dot: true});
}

/** Any number that is not positive, and `None`, mean that there is no limit. */
export const limitOf = (seconds: unknown): number | undefined =>
  Number(seconds) > 0 ? Number(seconds) : undefined;

export function policyOf(context: Context): Policy {
  const {file, settings} = context;
  const frontMatter = {...notebookOf(context).metadata, ...context.frontMatter};
  const mystnb = asRecord(frontMatter.mystnb);
  const nbsphinx = asRecord(frontMatter.nbsphinx);
  const execution = asRecord(frontMatter.execution);
  const own = (name: string): unknown =>
    firstGiven(execution[name], mystnb[`execution_${name}`], nbsphinx[name]);

  const ownMode = modeOf(firstGiven(mystnb.execution_mode, nbsphinx.execute));
  const mode = ownMode ?? settings.nbExecutionMode;
  const skips = asFlag(asRecord(frontMatter.execute).skip ?? frontMatter.skip_execution);
  const inTemp = asFlag(mystnb.execution_in_temp) ?? settings.nbExecutionInTemp;
  return {
    excluded: !!skips || ownMode === 'off' || isListed(file, settings.nbExecutionExcludepatterns),
    trusts: mode === 'off' ? 'any' : mode === 'auto' ? 'all' : 'none',
    allowErrors: asFlag(own('allow_errors')) ?? settings.nbExecutionAllowErrors,
    timeout: limitOf(firstGiven(own('timeout'), settings.nbExecutionTimeout)),
    folder: inTemp ? 'temporary' : 'page',
  };
}

/** The kernels whose names are not those of their languages. */
const usualKernels = new Map([
  ['python', 'python3'],
  ['r', 'ir'],
]);

/** The language to highlight a kernel's code in, before the kernel has said which it has. */
export function languageOf(kernel: string): string {
  const name = kernel.toLowerCase();
  return name === 'ir' ? 'r' : (/julia|bash/.exec(name)?.[0] ?? 'python');
}

/** Jupyter ignores the case of a kernel's name. */
export function aliased(kernel: string, {settings, warn}: Context): string {
  const alias = Object.entries(settings.nbKernelRgxAliases).find(([pattern]) => {
    try {
      return new RegExp(`^(?:${pattern})$`).test(kernel);
    } catch {
      warn('settings', `"${pattern}" in "nbKernelRgxAliases" is not a regular expression`);
      return false;
    }
  });
  return (alias?.[1] ?? kernel).toLowerCase();
}

/** The kernel of a page's cells. `language` is that of the first, for a page that names no kernel. */
export function kernelOf(language: string | undefined, context: Context): string {
  const {frontMatter, settings} = context;
  const spec = frontMatter.kernelspec ?? asRecord(frontMatter.jupyter).kernelspec;
  const spoken = (language ?? 'python').toLowerCase().replace(/^(i?python\d?|py)$/, 'python');
  const named = asText(settings.nbsphinxKernelName) ?? asText(spec) ?? asText(asRecord(spec).name);
  return aliased(named ?? usualKernels.get(spoken) ?? spoken, context);
}
