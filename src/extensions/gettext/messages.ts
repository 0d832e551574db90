/** How Sphinx names a passage, and the catalogue that it belongs to. */
import {pathFrom, stemOf} from '../../base/files/paths.js';
import {squeeze} from '../../base/tree/names.js';
import type {RewordContext} from '../../core/extension/index.js';

/** The `msgid` of a passage: its source on one line, without the backslashes that end lines. */
export const messageIdOf = (passage: string): string =>
  passage
    .split('\n')
    .map((line) => (line.trimEnd().endsWith('\\') ? line.trimEnd().slice(0, -1).trimEnd() : line))
    .join(' ')
    .trim();

/** Parsers disagree about the indentation of a passage's further lines, so spacing is ignored in a search. */
export const keyOf = (passage: string): string => squeeze(messageIdOf(passage));

/** The path of a page's catalogue in a language's `LC_MESSAGES` folder, without the suffix. */
export function catalogueNameOf({file, folder, settings}: RewordContext): string {
  const {gettextCompact} = settings;
  if (typeof gettextCompact === 'string') return gettextCompact;
  const name = stemOf(pathFrom(folder.original ?? folder.root, file));
  return gettextCompact ? name.split('/')[0]! : name;
}
