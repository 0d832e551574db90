/** Translates the captions and titles of a table of contents file, which is in no page. */
import path from 'node:path';
import type {SettingsFile, TocEntry} from '../../base/settings/project.js';
import {collectInto} from '../../base/warnings/types.js';
import type {Reword} from '../extension/reading.js';
import type {Environment} from '../page/types.js';

/** As in Sphinx, the words below an entry count as standing in that entry's page. */
export function withRewordedToc(settingsFile: SettingsFile, folder: Environment): SettingsFile {
  const {toc} = settingsFile;
  if (!toc) return settingsFile;
  const {settings, registry, root, original = root} = folder;
  const files = new Set(settingsFile.files);
  const warnings = [...settingsFile.warnings];
  const rewordingIn = (page: string): Reword | undefined =>
    registry.enabledBy(settings).rewordingOf({
      settings,
      folder,
      file: path.join(original, page),
      warn: (type, message, origin = {file: toc.file, line: 1}) =>
        collectInto(warnings)(type, message, origin),
      dependOn: (file) => void files.add(file),
    });

  function reworded(entry: TocEntry, above: string): TocEntry {
    if (entry.groups.length === 0) return entry;
    const page = entry.file ?? above;
    const reword = rewordingIn(page);
    const shown = (text: string | undefined, line = 1): string | undefined =>
      (text && reword?.(text, {file: toc!.file, line})) ?? text;
    const groups = entry.groups.map((group) => ({
      ...group,
      caption: shown(group.caption, entry.line),
      entries: group.entries.map((one) => ({
        ...reworded(one, page),
        title: shown(one.title, one.line),
      })),
    }));
    return {...entry, groups};
  }

  const top = reworded(toc.root, settings.rootDoc);
  return {...settingsFile, toc: {...toc, root: top}, files: [...files], warnings};
}
