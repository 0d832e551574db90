/** Reads one page, in any of its formats, into a tree in which every directive and role has run. */
import type {Root} from 'mdast';
import {layerSettings} from '../../base/settings/schema.js';
import type {Content, Source} from '../../base/tree/nodes.js';
import {isSuppressed} from '../../base/warnings/report.js';
import {collectInto, type Warning} from '../../base/warnings/types.js';
import {mystmdSettings} from '../../extensions/mystmd/index.js';
import {openNotebook} from '../../extensions/notebooks/ipynb/open.js';
import {rstFrontMatter} from '../../extensions/rst/index.js';
import {gatherLabels} from '../syntax/labels.js';
import {contextOf} from './expand/context.js';
import {expand} from './expand/index.js';
import {formatBySuffix, hasMyst, looksLikeMyst, mdxModeOf} from './open/format.js';
import {pageSettings, splitFrontMatter, type FrontMatter} from './open/front-matter.js';
import {Reader} from './reader.js';
import {finishPage} from './transform/index.js';
import type {Environment, ParsedPage, Scope} from './types.js';

/** Gives nothing for a page that is not MyST, unless `anyPage` is set. */
export function readPage(file: string, text: string, site: Environment, anyPage: true): ParsedPage;
export function readPage(file: string, text: string, site: Environment): ParsedPage | undefined;
export function readPage(
  file: string,
  text: string,
  site: Environment,
  anyPage = false,
): ParsedPage | undefined {
  const known = anyPage || looksLikeMyst(file, text, site.settings);
  if (known === false) return undefined;

  const warnings: Warning[] = [];
  const warn = collectInto(warnings);
  const format = formatBySuffix(file);
  const whole: Source = {file, line: 1, value: text};
  const notebook = format === 'ipynb' ? openNotebook(whole, warn) : undefined;
  // CommonMark has no front matter, but a site's pages need theirs.
  const isBare = site.settings.commonmarkOnly && !site.site;
  const given =
    notebook?.frontMatter ?? (format === 'rst' ? rstFrontMatter(text) : isBare ? {} : undefined);
  const frontMatter: FrontMatter = given
    ? {data: given, body: text, lineOf: () => 1}
    : splitFrontMatter(whole, warn);

  const own = pageSettings(frontMatter, file, warn);
  const isMystmd = (own.dialect ?? site.settings.dialect) === 'mystmd';
  const overrides = isMystmd ? {...mystmdSettings(frontMatter.data), ...own} : own;
  const settings =
    Object.keys(overrides).length > 0 ? layerSettings(site.settings, overrides) : site.settings;
  const environment = {...site, settings};
  const reader = new Reader(file, frontMatter.data, environment, warn);
  const scope: Scope = {
    file,
    markup: format === 'rst' ? 'rst' : 'myst',
    mdx: !given && mdxModeOf(file, frontMatter.body, frontMatter.data, environment),
    parents: [],
    substituting: [],
    including: [`${file}:1:${text.length}`],
    nesting: 0,
    depth: 0,
  };

  const tree: Root = {type: 'root', children: []};
  if (notebook) {
    gatherLabels(notebook.markdown, reader.labels);
    tree.children = notebook.read(contextOf(reader, scope, whole), site.store);
  } else {
    const around = (value: string): Content[] =>
      format === 'rst' ? reader.blocks({...whole, value}, {...scope, fixedLine: 1}) : [];
    const prolog = around(settings.rstProlog);
    tree.children = reader.parse({...whole, value: frontMatter.body}, scope, false);
    if (!known && !hasMyst(tree, site.settings, scope)) return undefined;
    tree.children = [
      ...prolog,
      ...expand(tree.children, reader, scope),
      ...around(settings.rstEpilog),
    ];
  }
  finishPage(tree, reader, scope);

  return {
    tree,
    frontMatter: frontMatter.data,
    overrides,
    settings,
    warnings: warnings.filter((warning) => !isSuppressed(warning, settings.suppressWarnings)),
    dependencies: [...reader.files.dependencies],
    volatile: reader.volatile,
  };
}
