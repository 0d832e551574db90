/** A stored page as the project wants it. */
import path from 'node:path';
import type {Root} from 'mdast';
import {isInside, pathFrom} from '../../base/files/paths.js';
import type {Registry} from '../extension/registry.js';
import {withOverrides} from '../page/open/index.js';
import type {Outline, Page} from '../project/types.js';
import type {Host} from './folder.js';
import {hasMark} from './generated-mark.js';
import type {ListedPage} from './listing.js';
import {readPage, withOutline} from './pipeline.js';
import type {StoredPage} from './store.js';

export const nameOf = (file: string, root: string, {pageSuffix}: Registry): string =>
  pathFrom(root, file).replace(pageSuffix, '').normalize();

/** The Markdown files that a page imports. */
export function partialsOf(stored: StoredPage, host: Host): string[] {
  if (stored.folder.settingsFile && !stored.file.endsWith('.mdx')) return [];
  return stored.imports
    .filter((name) => /^(\.\.?|@site)\/.*\.mdx?$/i.test(name))
    .map((name) =>
      name[0] === '@'
        ? path.join(host.folder, name.slice(5))
        : path.join(path.dirname(stored.file), name),
    )
    .filter((file) => stored.folder.environment.gate.mayRead(file));
}

function headingIdsOf({text}: StoredPage): string[] {
  if (!/\{(\/\* )?#/.test(text)) return [];
  return [...text.matchAll(/^#.*\{(?:#([^\s{}]+)|\/\* #(\S+) \*\/)\}[ \t]*$/gm)].map(
    (match) => match[1] ?? match[2]!,
  );
}

/** Outlines a page that is not MyST. Only its headings and ids are wanted, so MyST's optional syntax is off. */
function plainOutline({file, text, folder: {environment}}: StoredPage, host: Host): Outline {
  const {registry, maintainCase} = host;
  const settings = registry.schema.layer({
    enableExtensions: [],
    disableSyntax: ['myst_line_comment'],
  });
  const {outline} = withOutline(
    readPage(file, text, {...environment, settings}, true),
    registry,
    maintainCase,
  );
  // The page is compiled without us, so it has none of the further ids that we would give it.
  const titleIds = outline.sections.filter(({depth}) => depth === 1).map(({id}) => id);
  const targets = outline.targets
    .filter(({further}) => !further)
    .map((target) => (titleIds.includes(target.id) ? {...target, id: ''} : target));
  return {...outline, targets, references: []};
}

/** The tree that is kept for compiling is copied, since compiling changes it. */
function indexedTree({file, text, folder, read}: StoredPage, host: Host): Root {
  if (read) return structuredClone(read.tree);
  return withOutline(
    readPage(file, text, folder.environment, true),
    host.registry,
    host.maintainCase,
  ).tree;
}

export function pageOf(listed: ListedPage, stored: StoredPage, host: Host): Page {
  const {summary, folder, file} = stored;
  const {settings} = folder.environment;
  const root = folder.original && !isInside(folder.root, file) ? folder.original : folder.root;
  const name = nameOf(file, root, folder.environment.registry);
  const titles = settings.frontMatterTitleWins
    ? [listed.title, summary?.title]
    : [summary?.title, listed.title];
  let parsed: Outline | undefined;
  let tree: Root | undefined;
  return {
    file,
    name,
    url: listed.url,
    title: titles.find(Boolean) ?? path.posix.basename(name),
    unlisted: listed.unlisted,
    orphan: summary?.orphan,
    included: summary?.included,
    // No table of contents has to list a generated page.
    isLeftOut:
      listed.url !== undefined && !folder.builds(pathFrom(root, file)) && !hasMark(stored.raw),
    settings: withOverrides(settings, summary?.overrides ?? {}, host.registry),
    outline: summary?.outline,
    readOutline: () => summary?.outline ?? (parsed ??= plainOutline(stored, host)),
    readTree: () => structuredClone((tree ??= indexedTree(stored, host))),
    headingIds: summary ? undefined : headingIdsOf(stored),
    hasComponents: hasComponents(stored),
    partials: [],
    isPartial: listed.url === undefined,
  };
}

const hasComponents = (stored: StoredPage): boolean =>
  !stored.folder.settingsFile &&
  stored.imports.some((name) => !/^@(theme|docusaurus)\/|\.mdx?$/.test(name));
