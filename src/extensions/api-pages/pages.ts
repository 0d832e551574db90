/** Where the pages of the `apiPages` option go. */
import path from 'node:path';
import {isInside, pathFrom} from '../../base/files/paths.js';
import type {PagesContext, PageText} from '../../core/extension/index.js';
import {importRootOf, mayDescribe, moduleNameOf} from '../python-declarations/index.js';
import {openModel, sourceFilesOf, type ModelContext} from '../python-packages/index.js';
import {contentsOf, flattened, type Contents} from './contents.js';
import {indexText, moduleText} from './text.js';

const fromSite = (written: string, {folder}: ModelContext): string =>
  path.resolve(folder.site?.folder ?? folder.root, written);

/** The option's folder as a path from this docs folder, if it is inside it. */
export function apiFolderOf(context: PagesContext): string | undefined {
  const {apiPages} = context.settings;
  const folder = apiPages && fromSite(apiPages.folder, context);
  const {root} = context.folder;
  return folder && isInside(root, folder) ? pathFrom(root, folder) : undefined;
}

/** Each package of the option, with the folder from which it is imported. */
export function packagesOf(context: ModelContext): {place: string; root: string}[] {
  return (context.settings.apiPages?.packages ?? [])
    .map((written) => fromSite(written, context))
    .map((place) => ({place, root: importRootOf(place, sourceFilesOf(context))}));
}

/** Docusaurus takes a page called `index`, `readme` or like its folder for the folder's own, so those get a longer name. */
function pageOf({module}: Contents): string {
  const [name, parent = ''] = module.name.split('.').reverse() as [string, string?];
  // Docusaurus leaves out a name that starts with `_`, which the package at the top may have.
  const shown = name.replace(/^_+/, '');
  if (module.isPackage) return `${shown}/index`;
  return ['index', 'readme', parent.toLowerCase()].includes(shown.toLowerCase())
    ? `${shown}-module`
    : shown;
}

export function apiPagesOf(context: PagesContext): PageText[] {
  const folder = fromSite(context.settings.apiPages!.folder, context);
  const {root} = context.folder;
  const top = apiFolderOf(context);
  if (top === undefined) {
    const isLost = !context.docsFolders.some((one) => isInside(one, folder));
    if (isLost)
      context.warn(
        'settings',
        `the folder "${context.settings.apiPages!.folder}" of "apiPages" is not inside a docs folder`,
      );
    return [];
  }
  const model = openModel(context);
  const packages = packagesOf(context)
    .filter(({place}) => mayDescribe(place, 'apiPages', context))
    .flatMap(({place, root: from}) => {
      const module = model.module(moduleNameOf(place, from));
      if (!module)
        context.warn(
          'autodoc',
          `"${pathFrom(root, place)}" in "apiPages" is not a Python package or module`,
        );
      return module ? contentsOf(module, model) : [];
    });
  if (packages.length === 0) return [];

  const items = packages.flatMap(flattened).flatMap((one) => one.items);
  const reference = {
    pageOf,
    described: new Set(items.map(({declaration}) => declaration.member?.value)),
  };
  const pagesIn = (parent: string, contents: Contents): PageText[] => {
    const name = path.posix.join(parent, pageOf(contents));
    const inner = contents.modules.flatMap((one) => pagesIn(path.posix.dirname(name), one));
    return [{path: `${name}.md`, text: moduleText(contents, reference)}, ...inner];
  };
  return [
    {path: path.posix.join(top, 'index.md'), text: indexText(packages, reference)},
    ...packages.flatMap((one) => pagesIn(top, one)),
  ];
}
