/** `_toc.yml`: the `jb-book`, `jb-article` and default formats, and the list that came before them. */
import {asFlag, asRecord, asText} from '../../base/settings/data.js';
import {literalGlob} from '../../base/settings/files/patterns.js';
import type {Reading} from '../../base/settings/files/reading.js';
import {readYaml, type KeyPath} from '../../base/settings/files/yaml.js';
import type {SettingsFile, TocEntry, TocGroup} from '../../base/settings/project.js';

type Data = Record<string, unknown>;

export interface Contents {
  toc?: SettingsFile['toc'];
  /** Patterns of the files that it lists. */
  include?: string[];
}

/** The formats of `_toc.yml` differ only in which of these keys they use. */
const groupKeys = ['subtrees', 'parts'];
const entryKeys = ['entries', 'chapters', 'sections'];
const everyLevel = 999;

const listAt = (data: Data, keys: string[]): string | undefined =>
  keys.find((key) => Array.isArray(data[key]));

export const pagePath = (file: string): string => file.replaceAll('\\', '/').replace(/^\.?\//, '');

/** Before Jupyter Book 0.11, the root was the first of a list, and `part` items followed it. */
function fromList([first, ...rest]: unknown[]): Data {
  const parts: Data[] = [];
  for (const item of rest.map(asRecord)) {
    if (item.chapters) parts.push({...item, caption: item.part});
    else if (parts.at(-1)?.loose) (parts.at(-1)!.chapters as unknown[]).push(item);
    else parts.push({chapters: [item], loose: true});
  }
  const {numbered, ...root} = asRecord(first);
  return {...root, parts, defaults: {numbered}};
}

export function readExternalToc(file: string, reading: Reading): Contents {
  const {data, originOf} = readYaml(file, reading);
  const top = Array.isArray(data) ? fromList(data) : asRecord(data);
  const include: string[] = [];

  function groupOf(item: Data, options: Data, path: KeyPath, depth: number): TocGroup[] {
    const key = listAt(item, entryKeys);
    if (!key) return [];
    const {caption, numbered, reversed} = {...asRecord(top.defaults), ...options};
    const entries = (item[key] as unknown[]).flatMap((one, index) =>
      entryOf(asRecord(one), [...path, key, index], depth + 1),
    );
    const levels = typeof numbered === 'number' ? numbered : asFlag(numbered) && everyLevel;
    return [
      {
        ...(asText(caption) && {caption: asText(caption)}),
        // The numbers of the top level run on down, so a default means nothing further in.
        ...(levels && (depth === 0 || 'numbered' in options) ? {numbered: levels} : {}),
        entries: asFlag(reversed) ? entries.reverse() : entries,
      },
    ];
  }

  function entryOf(item: Data, path: KeyPath, depth: number): TocEntry[] {
    const [page, glob, url, title] = [item.root ?? item.file, item.glob, item.url, item.title].map(
      asText,
    );
    if (!page && !glob && !url) {
      const needed = depth === 0 ? '"root"' : '"file", "glob" or "url"';
      reading.warn('settings', `this entry needs a ${needed}, and was left out`, originOf(path));
      return [];
    }
    if (page) include.push(`${literalGlob(pagePath(page).replace(reading.pageSuffix, ''))}.*`);
    else if (glob) include.push(`${glob.replace(reading.pageSuffix, '')}.*`);
    const key = listAt(item, groupKeys);
    const groups = [
      ...groupOf(item, asRecord(item.options), path, depth),
      ...(key ? (item[key] as unknown[]) : [])
        .map(asRecord)
        .flatMap((group, index) => groupOf(group, group, [...path, key!, index], depth)),
    ];
    const link = page
      ? {file: pagePath(page)}
      : glob
        ? {glob: glob.replace(reading.pageSuffix, '')}
        : {url};
    const entry = {...link, ...(title && {title}), line: originOf(path).line, groups};
    return [entry];
  }

  const isUnread = reading.warnings.some((warning) => warning.file === file) && !data;
  const [root] = isUnread ? [] : entryOf(top, [], 0);
  if (!root?.file) return {};
  reading.settings.rootDoc = root.file.replace(reading.pageSuffix, '');
  return {toc: {root, file}, include};
}
