/** A page for each name that an `autosummary` with `:toctree:` lists. */
import path from 'node:path';
import {TemplateError, Templates} from '../../base/templates/index.js';
import {loaderOf} from '../../base/templates/project.js';
import {textOf} from '../../base/writing/lines.js';
import {escaped} from '../../base/writing/writers.js';
import {show, type Callable, type Named} from '../../base/jinja/values.js';
import type {PagesContext, PageText} from '../../core/extension/index.js';
import {watchPackage} from '../python-declarations/index.js';
import {openModel, searchPathOf} from '../python-packages/index.js';
import {listedIn, type Listed} from './listed.js';
import {fullNamesFor, stubNameOf} from './names.js';
import {templateVariables} from './template-variables.js';
import {usualTemplates} from './usual-templates.js';

const escape: Callable = (text) => escaped(show(text));

const filters: Record<string, Callable> = {
  escape,
  e: escape,
  underline: (text, [mark = '=']) => `${show(text)}\n${show(mark).repeat(show(text).length)}`,
};

/** A stub may list further stubs, and a package can have itself as a member. */
const mostDepth = 30;

function stubText(
  templates: Templates,
  names: string[],
  variables: Named,
  context: PagesContext,
): string {
  for (const name of names) {
    try {
      const text = templates.render(name, variables);
      if (text !== undefined) return `${text}\n`;
    } catch (error) {
      if (!(error instanceof TemplateError)) throw error;
      const message = `cannot use this template: ${error.message}; its pages get the usual one`;
      context.warn('template', message, error.origin);
    }
  }
  return '';
}

const stem = (file: string): string => file.replace(/\.(rst|mdx?|ipynb)$/, '');

/** Searching the pages takes time, which a site without Python should not spend. */
function mayListNames(context: PagesContext): boolean {
  const {sphinxExtensions} = context.settings;
  return sphinxExtensions.length > 0
    ? sphinxExtensions.some((name) => /auto(doc|summary|api)|numpydoc|apidoc/.test(name))
    : searchPathOf(context).folders.length > 0;
}

export function stubs(context: PagesContext): PageText[] {
  const {
    settings,
    folder: {root, gate},
  } = context;
  const {autosummaryGenerate: chosen} = settings;
  if (!chosen || !mayListNames(context)) return [];
  const all = context.pages();
  let pages = all.filter(
    (page) =>
      (chosen === true || chosen.map(stem).includes(stem(page.path))) &&
      /autosummary|automodule/.test(page.text),
  );
  if (pages.length === 0) return [];

  const model = openModel(context);
  const folders = settings.templatesPath.map((folder) => path.resolve(root, folder));
  const load = loaderOf(folders, gate, context.warn, (name) => usualTemplates.get(name));
  for (const folder of folders) context.watch(folder, '**/*');
  const templates = new Templates({load, filters});
  const written = new Map<string, PageText>();
  const existing = new Set(all.map((page) => stem(page.path)));

  const stubFor = (page: PageText, listed: Listed): PageText[] => {
    const fullName = fullNamesFor(listed.name, listed.module).find((name) => model.find(name));
    // The directive warns about a name that leads nowhere.
    if (!fullName) return [];
    const file = path.posix.join(
      path.posix.dirname(page.path),
      listed.folder,
      stubNameOf(fullName, settings),
    );
    watchPackage(model.module(fullName.split('.')[0]!), context);
    if (written.has(file) || existing.has(file)) return [];
    const variables = templateVariables(
      fullName,
      model.find(fullName)!,
      listed.isRecursive,
      settings,
    );
    const {template = variables.objtype} = listed;
    const names = [template, `autosummary/${template}.rst`, 'autosummary/base.rst'];
    const usual = [`!autosummary/${variables.objtype}.rst`, '!autosummary/base.rst'];
    if (listed.template && !names.slice(0, 2).some(load)) {
      const origin = {file: path.join(root, page.path), line: listed.line};
      context.warn('template', `there is no template "${template}" in "templates_path"`, origin);
    }
    const stub = {
      path: `${file}.rst`,
      text: stubText(templates, [...names, ...usual], variables, context),
    };
    written.set(file, stub);
    return [stub];
  };
  const docstringOf = (module: string): string => textOf(model.module(module)?.doc ?? []);
  for (let depth = 0; depth < mostDepth && pages.length > 0; depth++) {
    pages = pages.flatMap((page) =>
      listedIn(page.text, docstringOf).flatMap((one) => stubFor(page, one)),
    );
  }
  return [...written.values()];
}
