/** The pages that sphinx-autodoc2 writes: one for each module, and an index. */
import path from 'node:path';
import {TemplateError, Templates} from '../../base/templates/index.js';
import {blocks, pageWriter} from '../../base/writing/page.js';
import type {PagesContext, PageText} from '../../core/extension/index.js';
import {Declarations, mayDescribe, type Declaration} from '../python-declarations/index.js';
import {openModel, sourceFilesOf} from '../python-packages/index.js';
import {
  isHidden,
  markupOf,
  matches,
  matchesAny,
  moduleNamesIn,
  packagesOf,
  type Package,
} from './objects.js';
import {textOfObject} from './text.js';

const orphanMarks = {rst: ':orphan:', myst: '---\norphan: true\n---'};

function pagesOf(one: Package, context: PagesContext): PageText[] {
  const {settings} = context;
  const declarations = new Declarations(openModel(context), 'full');
  const top = declarations.find(one.name);
  if (!top) {
    const place = path.relative(context.folder.root, one.path);
    context.warn(
      'autodoc',
      `cannot find the module "${one.name}" at "${place}" of "autodoc2_packages"`,
    );
    return [];
  }
  const names = new Set(moduleNamesIn(one, sourceFilesOf(context)));
  const modulesIn = ({module}: Declaration): Declaration[] =>
    module
      .submodules()
      .filter((name) => names.has(name) && !matchesAny(settings.autodoc2SkipModuleRegexes, name))
      .flatMap((name) => declarations.find(name) ?? []);

  const pagesFrom = (module: Declaration): PageText[] => {
    const {fullName} = module;
    const special = settings.autodoc2RenderPluginRegexes.find(([pattern]) =>
      matches(pattern, fullName),
    );
    const markup = markupOf(special?.[1] ?? settings.autodoc2RenderPlugin);
    const text = textOfObject(module, {markup, settings, declarations, modulesIn});
    const page = {
      path: path.posix.join(
        settings.autodoc2OutputDir,
        one.name,
        fullName + pageWriter(markup).suffix,
      ),
      text: `${blocks(isHidden(module, settings) && orphanMarks[markup], text)}\n`,
    };
    return [page, ...modulesIn(module).flatMap(pagesFrom)];
  };
  return pagesFrom(top);
}

function indexText(entries: string[], context: PagesContext): string {
  const {autodoc2IndexTemplate: template} = context.settings;
  const {heading, list} = pageWriter('rst');
  try {
    if (template) {
      const load = () => ({file: 'autodoc2_index_template', line: 1, value: template});
      return new Templates({load}).render('index', {top_level: entries})!;
    }
  } catch (error) {
    if (!(error instanceof TemplateError)) throw error;
    context.warn('template', `cannot use "autodoc2_index_template": ${error.message}`);
  }
  return blocks(
    heading('API Reference', 1),
    'This page contains auto-generated API reference documentation.',
    list('toctree', {titlesonly: true}, entries),
  );
}

export function autodoc2Pages(context: PagesContext): PageText[] {
  const {settings} = context;
  const written = packagesOf(context)
    .filter((one) => mayDescribe(one.path, 'autodoc2_packages', context) && one.hasPages)
    .map((one) => ({entry: `${one.name}/${one.name}`, pages: pagesOf(one, context)}))
    .filter(({pages}) => pages.length > 0);
  const pages = written.flatMap((one) => one.pages);
  if (written.length === 0 || settings.autodoc2IndexTemplate === null) return pages;
  const text = `${indexText(
    written.map(({entry}) => entry),
    context,
  )}\n`;
  return [...pages, {path: path.posix.join(settings.autodoc2OutputDir, 'index.rst'), text}];
}
