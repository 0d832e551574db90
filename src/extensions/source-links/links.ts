/** The two kinds of link to an object's source: into a repository, or to a copy on the site. */
import path from 'node:path';
import {isFile, isInside, pathFrom, repositoryOf} from '../../base/files/paths.js';
import {sourceOf} from '../../base/files/versions.js';
import {component} from '../../base/tree/build.js';
import type {Content, Props} from '../../base/tree/nodes.js';
import type {Context} from '../../core/extension/index.js';
import type {Definition} from '../domains/index.js';
import {projectFolderOf, sourceFilesOf} from '../python-packages/index.js';
import {docsFolderOf} from './repository.js';

export type Linker = (definition: Definition) => Content | undefined;

const sourceLink = (props: Props): Content => component('Object/SourceLink', props);

/** A page describes many objects from each file, so what depends only on the file is worked out once. */
function byFile<Result>(work: (file: string) => Result): (file: string) => Result {
  const results = new Map<string, Result>();
  return (file) => {
    if (!results.has(file)) results.set(file, work(file));
    return results.get(file)!;
  };
}

/** The file's path from the folder that holds its package, such as `shop/cart.py`. */
function modulePathOf(file: string): string {
  let top = path.dirname(file);
  const isPackage = (): boolean =>
    ['__init__.py', '__init__.pyi'].some((name) => isFile(path.join(top, name)));
  while (top !== path.dirname(top) && isPackage()) top = path.dirname(top);
  return pathFrom(top, file);
}

const isInstalled = (file: string): boolean => /[\\/](site|dist)-packages[\\/]/.test(file);

const encoded = (name: string): string => name.split('/').map(encodeURIComponent).join('/');

export function intoRepository(given: string, context: Context): Linker {
  const {root, cutFrom, site} = context.folder;
  const docs = docsFolderOf(context);
  const top = repositoryOf(docs) ?? projectFolderOf(docs) ?? site?.folder ?? docs;
  // The lines of an old version are no longer those of the default branch.
  const template = cutFrom && !given.includes('{release}') ? given.replace(/#.*/, '') : given;

  const pathsOf = byFile((kept) => {
    const file = cutFrom ? sourceOf(kept, {root, cutFrom}) : kept;
    const isOurs = isInside(top, file) && !isInstalled(file);
    if (!isFile(kept) || (!isOurs && template.includes('{path}'))) return undefined;
    return {path: encoded(pathFrom(top, file)), modulePath: encoded(modulePathOf(kept))};
  });
  return ({file, line, endLine}) => {
    const paths = pathsOf(file);
    if (!paths) return undefined;
    const release = encodeURIComponent(context.settings.release);
    const values = new Map(Object.entries({...paths, line, endLine, release}));
    const href = template.replace(
      /\{(\w+)\}/g,
      (all, name: string) => `${values.get(name) ?? all}`,
    );
    return sourceLink({href});
  };
}

/** The copy is plain text, which a browser shows rather than downloads. */
export function toCopy(context: Context): Linker {
  const copyOf = byFile((file) => {
    // The model has read this file, so it is one that the project may use.
    const text = isFile(file) && sourceFilesOf(context, [path.dirname(file)]).readText(file);
    return text
      ? {file: context.store(Buffer.from(text), 'txt'), path: modulePathOf(file)}
      : undefined;
  });
  return ({file, line, endLine}) => {
    const copy = copyOf(file);
    if (!copy) return undefined;
    const excerpt = {path: copy.path, line, endLine};
    return sourceLink({href: {asset: 'file', file: copy.file}, excerpt});
  };
}
