/** Finds catalogues, which are at `<locale folder>/<language>/LC_MESSAGES/<name>.po`. */
import path from 'node:path';
import type {Gate} from '../../base/files/gate.js';
import {isFile, statOf} from '../../base/files/paths.js';
import {placesInVersion} from '../../base/files/versions.js';
import type {RewordContext} from '../../core/extension/index.js';
import {catalogueNameOf} from './messages.js';

/** The names that gettext may have for a locale, best first. Docusaurus's `zh-Hans` is Sphinx's `zh_CN`. */
function namesOf(locale: string): string[] {
  const names = [locale.replaceAll('-', '_'), locale];
  try {
    const given = new Intl.Locale(locale.replaceAll('_', '-'));
    const {language, script, region} = given.maximize();
    const fuller = [`${language}_${region}`, `${language}_${script}`];
    names.push(...(given.script || given.region ? [...fuller, language] : fuller));
  } catch {
    // A site may call a locale anything.
  }
  return [...new Set(names)];
}

/** In a version of the docs, a folder outside it is taken from the docs folder that it was cut from. */
function localeFoldersOf({
  folder: {root, original = root, cutFrom},
  settings,
}: RewordContext): string[] {
  return settings.localeDirs.flatMap((name) =>
    cutFrom && !path.isAbsolute(name)
      ? placesInVersion(original, name, {root: original, cutFrom})
      : path.resolve(original, name),
  );
}

/** The page's catalogues for the language of the settings, best first. */
export function catalogueFilesOf(page: RewordContext): string[] {
  const name = catalogueNameOf(page);
  const folders = localeFoldersOf(page).filter(statOf);
  return namesOf(page.settings.language)
    .flatMap((language) =>
      folders.map((folder) => path.join(folder, language, 'LC_MESSAGES', name)),
    )
    .flatMap((stem) => {
      // Sphinx compiles the `.po` file into the `.mo` one, which some projects have alone.
      const files = [`${stem}.po`, `${stem}.mo`];
      const found = files.find(isFile);
      for (const file of found === files[0] ? [found!] : files) page.dependOn(file);
      return found ?? [];
    });
}

/** The languages that a project has catalogues for, as Docusaurus writes locales. */
export function languagesOf(root: string, localeDirs: string[], gate: Gate): string[] {
  const names = localeDirs
    .flatMap((folder) => gate.list('*/LC_MESSAGES/**/*.{po,mo}', path.resolve(root, folder)))
    .map((file) => file.split('/')[0]!.replaceAll('_', '-'));
  return [...new Set(names)].filter((name) => /^[a-z]{2,3}(-[a-z\d]{2,8})*$/i.test(name)).sort();
}
