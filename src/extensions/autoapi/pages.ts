/** The tree of pages that sphinx-autoapi writes. */
import path from 'node:path';
import {TemplateError, Templates} from '../../base/templates/index.js';
import {loaderOf} from '../../base/templates/project.js';
import {writers} from '../../base/writing/writers.js';
import {filters as usualFilters} from '../../base/jinja/filters.js';
import {isDict, itemsOf, show, type Callable, type Named} from '../../base/jinja/values.js';
import type {PagesContext, PageText} from '../../core/extension/index.js';
import {
  Declarations,
  linkedNames,
  mayDescribe,
  type Declaration,
} from '../python-declarations/index.js';
import {openModel} from '../python-packages/index.js';
import {foldersOf, modulesIn} from './modules.js';
import {childrenOf, isShown, ownPageKinds, pageNameOf} from './objects.js';
import {TemplateObjects} from './template-objects.js';
import {usualIndex, usualText, type Tree} from './usual-pages.js';

const filters: Record<string, Callable> = {
  link_objs: (text) => linkedNames(show(text), writers.rst.role),
  prepare_docstring: (text) => text,
  // Objects are ordered by their full names.
  sort(items, positional, named) {
    const isByName = positional.length < 3 && itemsOf(items).every(isDict);
    return usualFilters.sort!(items, positional, isByName ? {attribute: 'id', ...named} : named);
  },
};

/** A kind that has no template of its own takes that of the kind that it is like. */
const alike: Record<string, string> = {attribute: 'data', exception: 'class', package: 'module'};

function usualTemplate(name: string): string | undefined {
  const kind = /^python\/(\w+)\.rst$/.exec(name)?.[1];
  if (kind && Object.hasOwn(alike, kind)) return `{% extends "python/${alike[kind]}.rst" %}`;
  return kind || name === 'index.rst' ? '{{ usual_text() }}' : undefined;
}

const parentOf = (name: string): string => name.slice(0, Math.max(0, name.lastIndexOf('.')));

function treeOf(
  modules: Declaration[],
  context: PagesContext,
): Tree & {index(pages: Declaration[]): string} {
  const {
    settings,
    folder: {root, gate},
  } = context;
  const {autoapiTemplateDir: folder} = settings;
  const load = loaderOf(
    folder ? [path.resolve(root, folder)] : [],
    gate,
    context.warn,
    usualTemplate,
  );
  if (folder) context.watch(path.resolve(root, folder), '**/*');
  const templates = new Templates({load, filters, trimsBlocks: true});
  const fill = (name: string, usual: () => string, variables: () => Named): string => {
    try {
      return folder
        ? templates.render(name, {...variables(), usual_text: () => `${usual()}\n`})!
        : usual();
    } catch (error) {
      if (!(error instanceof TemplateError)) throw error;
      context.warn(
        'template',
        `cannot use this template: ${error.message}; the usual text stands in its place`,
        error.origin,
      );
      return `${usual()}\n`;
    }
  };
  const inside = new Map<string, Declaration[]>();
  for (const one of modules)
    inside.set(parentOf(one.name), [...(inside.get(parentOf(one.name)) ?? []), one]);

  const tree: Tree = {
    settings,
    modulesIn: ({fullName}) => inside.get(fullName) ?? [],
    render: (object, isOwnPage = false) =>
      fill(
        `python/${object.kind}.rst`,
        () => usualText(object, isOwnPage, tree),
        () => ({
          obj: objects.of(object),
          is_own_page: isOwnPage,
          own_page_types: ownPageKinds(settings),
          autoapi_options: settings.autoapiOptions,
          include_summaries: null,
          sphinx_version: [9, 1, 0],
        }),
      ),
  };
  const objects = new TemplateObjects(tree);
  const names = new Set(modules.map(({name}) => name));
  const isTop = ({path: inner, name}: Declaration): boolean =>
    inner.length === 0 && !names.has(parentOf(name));
  return {
    ...tree,
    index: (pages) =>
      fill(
        'index.rst',
        () => usualIndex(pages.filter(isTop), tree),
        () => ({pages: pages.map(objects.of)}),
      ),
  };
}

export function autoapiPages(context: PagesContext): PageText[] {
  const {settings} = context;
  if (!settings.autoapiGenerateApiDocs) return [];
  const folders = foldersOf(context).filter((folder) =>
    mayDescribe(folder, 'autoapi_dirs', context),
  );
  const roots = modulesIn(folders, context);
  const declarations = new Declarations(openModel(context), 'short');
  const modules = [...roots.keys()].sort().flatMap((name) => declarations.find(name) ?? []);
  const tree = treeOf(modules, context);

  const withPages = (object: Declaration): Declaration[] =>
    isShown(object, settings) && ownPageKinds(settings).includes(object.kind)
      ? [object, ...[...tree.modulesIn(object), ...childrenOf(object, settings)].flatMap(withPages)]
      : [];
  const objects = modules.filter(({name}) => !roots.has(parentOf(name))).flatMap(withPages);
  const pages = objects.map((object) => ({
    path: `${pageNameOf(object, settings)}.rst`,
    text: tree.render(object, true),
  }));
  if (settings.autoapiAddToctreeEntry && objects.length > 0) {
    pages.push({
      path: path.posix.join(settings.autoapiRoot, 'index.rst'),
      text: tree.index(objects),
    });
  }
  return pages.filter(({text}) => text.trim());
}
