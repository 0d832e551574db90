import fs from 'node:fs';
import {fileURLToPath} from 'node:url';
import {isFile} from '../../base/files/paths.js';

/** Finds the translations of our words for a locale, or failing that for its script or its language. */
export function messagesFor(locale: string): Record<string, string> {
  const names = [locale];
  try {
    const {language, script, region} = new Intl.Locale(locale).maximize();
    names.push(`${language}-${script}`, `${language}-${region}`, language);
  } catch {
    // A site may call a locale anything.
  }
  const file = names
    .map((name) => fileURLToPath(new URL(`../../theme/translations/${name}.json`, import.meta.url)))
    .find(isFile);
  return file ? JSON.parse(fs.readFileSync(file, 'utf8')) : {};
}
