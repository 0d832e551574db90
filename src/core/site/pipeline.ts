/**
 * The way of a page from its text to a resolved tree, in order.
 *
 *     open ─ parse ─ expand ─ transform ─ index ─┬─ outline ─ project ─ answers ─┐
 *                                                └───────────── tree ────────────┴─ fill in
 *
 * Directives and a few transforms parse further text, such as a body or an included file, and that
 * text is expanded where it stands. A host then renders the tree, with `src/core/render/`.
 */
import type {Warn} from '../../base/warnings/types.js';
import type {Registry} from '../extension/registry.js';
import {hasMyst, looksLikeMyst} from '../page/open/format.js';
import {openPage} from '../page/open/index.js';
import {PageReader} from '../page/page-reader.js';
import {transformPage} from '../page/transform/index.js';
import type {Environment, ParsedPage} from '../page/types.js';
import {fillInAnswers} from '../project/fill-in.js';
import {indexPage} from '../project/outline.js';
import type {Project} from '../project/project.js';
import type {Outline, Page} from '../project/types.js';

/** Gives nothing for a page that is not MyST, unless `anyPage` is set. */
export function readPage(
  file: string,
  text: string,
  folder: Environment,
  anyPage: true,
): ParsedPage;
export function readPage(file: string, text: string, folder: Environment): ParsedPage | undefined;
export function readPage(
  file: string,
  text: string,
  folder: Environment,
  anyPage = false,
): ParsedPage | undefined {
  const isMyst = anyPage || looksLikeMyst(file, text, folder);
  if (isMyst === false) return undefined;

  // Open: find the format, the front matter and the page's settings.
  const page = openPage(file, text, folder);
  const reader = new PageReader(page);
  // Parse: text becomes generic nodes, in which a directive is a name, options and a raw body.
  const generic = reader.parsePage();
  if (!isMyst && !hasMyst(generic, folder.settings, page.scope)) return undefined;
  // Expand: each directive, role and visitor runs, in the order of the text.
  const tree = reader.expandPage(generic);
  // Transform: the steps that need the whole page.
  transformPage(tree, reader, page.scope);
  return reader.result(tree);
}

export interface IndexedPage extends ParsedPage {
  outline: Outline;
}

/** Index: settles the ids in the page's tree, and adds what the page defines and asks for. */
export const withOutline = (
  page: ParsedPage,
  {queryTypes}: Registry,
  maintainCase?: boolean,
): IndexedPage => ({
  ...page,
  outline: indexPage(page, {queryTypes, maintainCase}),
});

/** Resolve: the project, which is made of all outlines, answers the page, and its tree takes the answers. */
export function resolvePage(
  {tree, outline}: IndexedPage,
  page: Page,
  project: Project,
  warn: Warn = () => {},
): void {
  const answers = project.answersOf(page, warn, outline.references);
  fillInAnswers(tree, page, answers, project.folderOf(page).source.registry);
}
