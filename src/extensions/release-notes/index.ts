/** scanpydoc's `release-notes`: a folder with one file for each version, as one page. */
import path from 'node:path';
import {pathFrom} from '../../base/files/paths.js';
import {subheading, target, text} from '../../base/tree/build.js';
import type {Content} from '../../base/tree/nodes.js';
import {defineDirective, defineExtension, type Context} from '../../core/extension/index.js';
import {newestFirst, readVersion} from './versions.js';

/** In Markdown the heading is always of the second level, and the files' headings are written to suit that. */
function headingOf(series: string, {markup}: Context): Content[] {
  const title = text(`Version ${series}`);
  return [
    target(`v${series}`),
    markup === 'myst' ? {type: 'heading', depth: 2, children: [title]} : subheading(1, title),
  ];
}

function notesIn(file: string, context: Context): Content[] {
  const source = context.readFile(pathFrom(path.dirname(context.file), file));
  if (!source) return [];
  const markup = file.endsWith('.rst') ? 'rst' : 'myst';
  const styles: string[] = [];
  // The titles of a reStructuredText file go below the heading of its series, whatever their underlines.
  return context.parseBlocks(source, {markup, included: context.origin}).map((node) => {
    if (node.type !== 'heading' || !node.data?.adornment) return node;
    if (!styles.includes(node.data.adornment)) styles.push(node.data.adornment);
    const level = styles.indexOf(node.data.adornment) + 1;
    return subheading(context.markup === 'myst' ? level : level + 1, node.children);
  });
}

const releaseNotesDirective = defineDirective({
  name: 'release-notes',
  description:
    'Includes the files that are named after versions, such as `1.2.0.md`, newest first and under a heading for each minor version.',
  argument: {required: true, description: 'The path of their folder.'},
  body: 'none',
  run({argument}, context) {
    const folder = path.resolve(path.dirname(context.origin.file), argument);
    context.dependOn(folder + path.sep);
    const releases = context.folder.gate
      .list('*.{md,rst}', folder)
      .flatMap((name) => {
        const version = readVersion(path.parse(name).name);
        return version ? {...version, file: path.join(folder, name)} : [];
      })
      .sort(newestFirst);
    if (releases.length === 0) throw new Error(`"${argument}" has no file named like "1.2.0.md"`);
    return releases.map(({series, file}, index) => [
      series !== releases[index - 1]?.series && headingOf(series, context),
      notesIn(file, context),
    ]);
  },
});

export const releaseNotes = defineExtension({
  name: 'release-notes',
  title: 'Release notes (scanpydoc)',
  directives: [releaseNotesDirective],
});
