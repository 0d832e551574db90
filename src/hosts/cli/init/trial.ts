/** Reads the pages as the new site will, to say what in them it cannot show. */
import os from 'node:os';
import path from 'node:path';
import {pathFrom, repositoryOf, stemOf} from '../../../base/files/paths.js';
import {quoted} from '../../../base/tree/names.js';
import {formatWarning} from '../../../base/warnings/report.js';
import type {Warning, WarningType} from '../../../base/warnings/types.js';
import {Site} from '../../../core/site/site.js';
import {neverRun} from '../../../extensions/execution/index.js';
import {builtIn} from '../../registry.js';
import {counted, tally} from '../terminal.js';
import {holdsPackage, likelyPythonFolders} from './python.js';
import type {Survey} from './survey.js';

/** Reads every page as a build would, but fetches and writes nothing. */
function readAll(
  {docsDir: root, pages, saved}: Survey,
  siteDir: string,
  allowedFolders: string[],
  pythonFolders: string[],
): Trial {
  const configFile = path.join(siteDir, 'docusaurus.config.js');
  const site = new Site({
    options: {...saved, pages: 'all', allowedFolders, pythonPaths: pythonFolders},
    registry: builtIn,
    folder: siteDir,
    configFile,
  });
  const generated = site.generate({root});
  for (const [name, text] of generated)
    site.store.get(path.join(root, name), site.folderOf({root}), text);
  const names = [...new Set([...pages, ...generated.keys()])];
  const listed = names.map((page) => ({file: path.join(root, page), url: `/${stemOf(page)}`}));
  site.update([{instance: root, isCurrent: true, root, pages: listed}]);
  const summaries = listed.flatMap(({file}) => site.store.peek(file)?.summary ?? []);
  const files = [
    ...new Set(summaries.flatMap(({dependencies}) => dependencies.map(([file]) => file))),
  ];
  const pythonPaths = pythonFolders
    .filter((folder) => holdsPackage(folder, files))
    .map((folder) => pathFrom(siteDir, folder) || '.');
  const packages = summaries.flatMap((summary) => summary.packages ?? []);
  return {
    warnings: site.warnings(),
    allowedFolders,
    pythonPaths,
    packages,
    neverRun: neverRun(site.pages()),
  };
}

/** The folder that holds `docs/`, for sources that have no checkout to say where the project ends. */
function projectFolderOf(docsDir: string): string | undefined {
  const docs = [docsDir, path.dirname(docsDir)].find((one) => /^docs?$/i.test(path.basename(one)));
  const folder = docs && !repositoryOf(docsDir) ? path.dirname(docs) : undefined;
  return [os.homedir(), path.parse(docsDir).root].includes(folder!) ? undefined : folder;
}

export interface Trial {
  warnings: Warning[];
  /** The plugin options, which are empty unless the pages need them. */
  allowedFolders: string[];
  pythonPaths: string[];
  /** The optional npm packages that the pages would use. */
  packages: string[];
  /** The pages whose code has no outputs yet. */
  neverRun: string[];
}

export function tryPages(found: Survey, siteDir: string): Trial {
  const attempt = (allowedFolders: string[]): Trial =>
    readAll(found, siteDir, allowedFolders, likelyPythonFolders(found));
  const refused = ({warnings}: Trial): number =>
    warnings.filter(({type}) => type === 'include').length;
  const narrow = attempt([]);
  const project = projectFolderOf(found.docsDir);
  if (!project || refused(narrow) === 0) return narrow;
  const wide = attempt([pathFrom(siteDir, project) || '.']);
  return refused(wide) < refused(narrow) ? wide : narrow;
}

const subjects: Partial<Record<WarningType, string>> = {
  directive_unknown: 'Unknown directives, shown in a plain box',
  role_unknown: 'Unknown roles, shown as plain text',
  not_supported: 'What needs Python, or has no meaning in Docusaurus',
  autodoc: 'Python objects that cannot be worked out from their source',
  include: 'Files that cannot be included',
  image: 'Images that do not exist',
};

const mostNames = 10;

/** Lists the first quoted name in each warning, with the most frequent first. */
function namesIn(warnings: Warning[]): string {
  const names = tally(warnings.map(({message}) => /"([^"]*)"/.exec(message)?.[1] ?? message)).map(
    ([name, count]) => `${quoted([name])}${count > 1 ? ` (${count} times)` : ''}`,
  );
  const more = names.length > mostNames ? ` and ${counted(names.length - mostNames, 'other')}` : '';
  return names.slice(0, mostNames).join(', ') + more;
}

export function lossesInPages({warnings}: Trial): string[] {
  const named = Object.entries(subjects).flatMap(([type, subject]) => {
    const ofType = warnings.filter((warning) => warning.type === type);
    return ofType.length > 0 ? `${subject}: ${namesIn(ofType)}.` : [];
  });
  const others = warnings.filter(({type}) => !subjects[type] && type !== 'settings');
  const types = tally(others.map(({type}) => type)).map(([type, count]) => `${count} ${type}`);
  return [
    ...named,
    ...warnings.filter(({type}) => type === 'settings').map((warning) => formatWarning(warning)),
    ...(others.length > 0
      ? [
          `The pages give ${counted(others.length, 'more warning')} (${types.join(', ')}). "npm run check" lists them, and leaves out links that an inventory has.`,
        ]
      : []),
  ];
}
