import {pathFrom} from '../files/paths.js';
import type {Warning} from './types.js';

/** Formats a warning on one line, as `docs/guide.md:12: what is wrong [myst.type]`. */
export function formatWarning({file, line, message, type}: Warning, from = process.cwd()): string {
  return `${pathFrom(from, file)}:${line}: ${message.replace(/\s*\n\s*/g, ' ')} [myst.${type}]`;
}

/** Sphinx's own names for warnings that have a MyST type here. */
const sphinxNames: Record<string, string> = {
  ref: 'xref_missing',
  'ref.ref': 'xref_missing',
  'ref.doc': 'xref_missing',
  'ref.term': 'xref_missing',
  'toc.excluded': 'toc',
  'toc.not_readable': 'toc',
  'toc.not_included': 'toc',
  'toc.circular': 'toc',
  'image.not_readable': 'image',
};

export function isSuppressed({type}: Warning, patterns: readonly string[]): boolean {
  return patterns.some(
    (pattern) =>
      ['myst', 'myst.*', `myst.${type}`, type].includes(pattern) || sphinxNames[pattern] === type,
  );
}

/** Sorts warnings by file and line, and drops repeats, as from a file that several pages include. */
export function tidyWarnings(warnings: readonly Warning[]): Warning[] {
  const unique = new Map(warnings.map((w) => [`${w.file}:${w.line}:${w.type}:${w.message}`, w]));
  return [...unique.values()].sort((a, b) =>
    a.file === b.file ? a.line - b.line : a.file < b.file ? -1 : 1,
  );
}
