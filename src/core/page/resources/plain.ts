/**
 * A page that was detected as MyST may have been a Docusaurus page first. Its plain links and images
 * go on working, and failing, as they did then.
 */
import path from 'node:path';
import {isInside, pathFrom} from '../../../base/files/paths.js';
import {isDetected} from '../open/format.js';
import type {Place} from '../reader.js';

/** Whether a link or image at this place is in the Markdown of a detected page itself. */
export const isOnDetectedPage = ({reader, scope}: Place): boolean =>
  isDetected(reader.environment) &&
  scope.markup === 'myst' &&
  scope.file === reader.file &&
  /\.mdx?$/i.test(reader.file);

/**
 * The name by which the project knows the Markdown file that Docusaurus would take `name` for. It
 * tries the page's folder, then the docs folder, then the site's.
 */
export function markdownFileOf(name: string, {reader}: Place): string {
  const {files, environment} = reader;
  const {root, original = root, site} = environment;
  if (!/\.mdx?$/i.test(name) || /^\.\.?\//.test(name) || files.find(name)) return name;
  const file = files.firstOf([root, original, site!.folder].map((one) => path.join(one, name)));
  if (!file) return name;
  const home = [root, original].find((folder) => isInside(folder, file));
  return home ? `/${pathFrom(home, file)}` : files.fromPage(file);
}
