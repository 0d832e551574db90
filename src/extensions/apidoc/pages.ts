/** The pages that `sphinx.ext.apidoc` writes: one for each package, with `automodule` for its modules. */
import path from 'node:path';
import {blocks, pageWriter, type Block} from '../../base/writing/page.js';
import {escaped} from '../../base/writing/writers.js';
import type {PageText} from '../../core/extension/index.js';
import {isPackageFolder, matcherOf} from '../python-declarations/index.js';
import type {SourceFiles} from '../python-packages/index.js';

/** One folder to describe, with every option settled. */
export interface Job {
  /** The setting that names the folder. */
  setting: string;
  folder: string;
  destination: string;
  /** The name of the page that lists the packages, if there is to be one. */
  contentsPage?: string;
  /** Absolute patterns. */
  excludePatterns: string[];
  maxDepth: number;
  separateModules: boolean;
  includePrivate: boolean;
  noHeadings: boolean;
  moduleFirst: boolean;
  implicitNamespaces: boolean;
  automoduleOptions: string[];
}

interface Package {
  /** Empty for a folder that only holds packages and modules. */
  name: string;
  isNamespace: boolean;
  modules: string[];
  packages: Package[];
}

const {directive, heading, list} = pageWriter('rst');

/** Links between folders could make the walk endless. */
const mostDepth = 32;

function packageIn(folder: string, name: string, job: Job, files: SourceFiles): Package {
  const isExcluded = matcherOf(job.excludePatterns);
  const names = (name.split('.').length < mostDepth ? (files.listFolder(folder) ?? []) : [])
    .filter((one) => !one.startsWith('.') && (job.includePrivate || !one.startsWith('_')))
    .filter((one) => !isExcluded(path.join(folder, one)))
    .sort();
  const inner = (part: string): string => (name ? `${name}.${part}` : part);
  const packages = names
    .filter((one) => job.implicitNamespaces || isPackageFolder(path.join(folder, one), files))
    .map((one) => packageIn(path.join(folder, one), inner(one), job, files))
    .filter((one) => !one.isNamespace || one.modules.length + one.packages.length > 0);
  const modules = names.filter((one) => one.endsWith('.py') && one !== '__init__.py');
  const init = path.join(folder, '__init__.py');
  return {
    name,
    isNamespace: !isPackageFolder(folder, files) || isExcluded(init),
    modules: modules.map((one) => inner(one.slice(0, -3))),
    packages,
  };
}

export function apidocPages(job: Job, files: SourceFiles): PageText[] {
  const page = (name: string, ...text: Block[]): PageText => ({
    path: path.posix.join(job.destination, `${name}.rst`),
    text: `${blocks(text)}\n`,
  });
  const flags = [...job.automoduleOptions, ...(job.includePrivate ? ['private-members'] : [])];
  const options = Object.fromEntries(flags.sort().map((flag) => [flag, true]));
  const automodule = (name: string): string => directive('automodule', {argument: name, options});
  const toctree = (names: string[]): string =>
    list('toctree', {maxdepth: String(job.maxDepth)}, names);
  const section = (module: string, depth: number): Block => [
    !job.noHeadings && heading(`${escaped(module)} module`, depth),
    automodule(module),
  ];
  const modulePage = (module: string): PageText => page(module, section(module, 1));

  const pagesOf = ({name, isNamespace, modules, packages}: Package): PageText[] => [
    page(
      name,
      heading(`${escaped(name)} ${isNamespace ? 'namespace' : 'package'}`, 1),
      isNamespace ? directive('py:module', {argument: name}) : job.moduleFirst && automodule(name),
      packages.length > 0 && [heading('Subpackages', 2), toctree(packages.map((one) => one.name))],
      modules.length > 0 && heading('Submodules', 2),
      job.separateModules ? toctree(modules) : modules.map((module) => section(module, 2)),
      !isNamespace && !job.moduleFirst && [heading('Module contents', 2), automodule(name)],
    ),
    ...(job.separateModules ? modules.map(modulePage) : []),
    ...packages.flatMap(pagesOf),
  ];

  const title = path.basename(job.folder);
  const isPackage = job.implicitNamespaces || isPackageFolder(job.folder, files);
  const top = packageIn(job.folder, isPackage ? title : '', job, files);
  const topNames = isPackage
    ? [title]
    : [...top.modules, ...top.packages.map(({name}) => name)].sort();
  return [
    ...(isPackage
      ? pagesOf(top)
      : [...top.modules.map(modulePage), ...top.packages.flatMap(pagesOf)]),
    ...(job.contentsPage
      ? [page(job.contentsPage, heading(escaped(title), 1), toctree(topNames))]
      : []),
  ];
}
