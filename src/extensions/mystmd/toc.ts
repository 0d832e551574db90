/** The `toc` of `myst.yml`, or the one that mystmd makes from the folders when there is none. */
import {asRecord, asText} from '../../base/settings/data.js';
import {literalGlob} from '../../base/settings/files/patterns.js';
import type {Reading} from '../../base/settings/files/reading.js';
import type {KeyPath} from '../../base/settings/files/yaml.js';
import type {TocEntry} from '../../base/settings/project.js';
import type {Origin} from '../../base/tree/nodes.js';
import {pagePath, type Contents} from '../external-toc/index.js';

/** Lists files in mystmd's order, in which chapter 2 comes before chapter 10. */
export function findFiles(pattern: string, {dir, gate}: Reading, exclude: string[]): string[] {
  const {compare} = new Intl.Collator('en', {numeric: true});
  return gate.list(pattern, dir, exclude).sort(compare);
}

const withEntries = (entries: TocEntry[]): Pick<TocEntry, 'groups'> => ({
  groups: entries.length > 0 ? [{entries}] : [],
});

function contentsOf([first, ...rest]: TocEntry[], file: string, reading: Reading): Contents['toc'] {
  if (!first) return undefined;
  if (!first.file) return {root: withEntries([first, ...rest]), file};
  reading.settings.rootDoc = first.file.replace(reading.pageSuffix, '');
  return {root: {...first, groups: [...first.groups, ...withEntries(rest).groups]}, file};
}

/** Makes entries for a folder's own files, and then for each of its folders. */
function entriesOf(files: string[], prefix: string): TocEntry[] {
  const own: TocEntry[] = [];
  const folders = new Map<string, string[]>();
  for (const file of files) {
    const [name, below] = file.slice(prefix.length).split('/');
    if (below === undefined) own.push({file, groups: []});
    else if (!folders.get(name!)?.push(file)) folders.set(name!, [file]);
  }
  const headings = [...folders].map(([name, inside]) => ({
    title: name
      .replace(/^\d+[-_. ]+/, '')
      .replace(/[-_]+/g, ' ')
      .replace(/(?<=^| )./g, (first) => first.toUpperCase()),
    ...withEntries(entriesOf(inside, `${prefix}${name}/`)),
  }));
  return [...own, ...headings];
}

export function tocFromFolders(file: string, reading: Reading, exclude: string[]): Contents {
  const files = findFiles('**/*.{md,mdx,ipynb}', reading, exclude);
  const root = [/^index\.\w+$/i, /^readme\.\w+$/i, /^main\.\w+$/i, /^[^/]*\.md$/, /^[^/]*$/, /./]
    .map((pattern) => files.find((one) => pattern.test(one)))
    .find(Boolean);
  if (!root) return {};
  const others = entriesOf(
    files.filter((one) => one !== root),
    '',
  );
  return {toc: contentsOf([{file: root, groups: []}, ...others], file, reading)};
}

export function readMystToc(
  toc: unknown[],
  originOf: (path: KeyPath) => Origin,
  reading: Reading,
  exclude: string[],
): Contents {
  const stemOf = (file: string): string => pagePath(file).replace(reading.pageSuffix, '');
  const filesIn = (items: unknown): string[] =>
    (Array.isArray(items) ? items : [])
      .map(asRecord)
      .flatMap(({file, children}) => [
        ...(asText(file) ? [String(file)] : []),
        ...filesIn(children),
      ]);
  const listed = new Set(filesIn(toc).map(stemOf));
  const include = [...listed].map((stem) => `${literalGlob(stem)}.*`);

  function matches(pattern: string, sort: unknown): TocEntry[] {
    include.push(pattern);
    const files = findFiles(pattern, reading, exclude).filter(
      (file) => reading.pageSuffix.test(file) && !listed.has(stemOf(file)),
    );
    for (const file of files) listed.add(stemOf(file));
    return (sort === 'descending' ? files.reverse() : files).map((file) => ({file, groups: []}));
  }

  function entryOf(item: Record<string, unknown>, path: KeyPath): TocEntry[] {
    const [file, pattern, url, title] = [item.file, item.pattern, item.url, item.title].map(asText);
    if (pattern) return matches(pagePath(pattern), item.sort);
    const children = entries(Array.isArray(item.children) ? item.children : [], [
      ...path,
      'children',
    ]);
    const {line} = originOf(path);
    const link = file ? {file: pagePath(file)} : url && {url};
    const entry = {...link, ...(title && {title}), line, ...withEntries(children)};
    if (link || title) return [entry];
    reading.warn(
      'settings',
      'this entry needs a "file", "pattern", "url" or "title"',
      originOf(path),
    );
    return children;
  }

  const hidden: string[] = [];
  const pagesIn = (found: TocEntry[]): string[] =>
    found.flatMap(({file, groups}) => [
      ...(file ? [stemOf(file)] : []),
      ...groups.flatMap((group) => pagesIn(group.entries)),
    ]);

  const entries = (items: unknown[], path: KeyPath): TocEntry[] =>
    items.map(asRecord).flatMap((item, index) => {
      const found = entryOf(item, [...path, index]);
      if (item.hidden !== true) return found;
      hidden.push(...pagesIn(found));
      return [];
    });

  const contents = contentsOf(entries(toc, []), originOf([]).file, reading);
  return {toc: contents && {...contents, hidden}, include};
}
