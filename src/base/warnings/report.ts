import {pathFrom} from '../files/paths.js';
import type {Warning} from './types.js';

/** Formats a warning on one line, as `docs/guide.md:12: what is wrong [myst.type]`. */
export function formatWarning({file, line, message, type}: Warning, from = process.cwd()): string {
  return `${pathFrom(from, file)}:${line}: ${message.replace(/\s*\n\s*/g, ' ')} [myst.${type}]`;
}

/** Sphinx's own names for warnings that have a MyST type here. */
const sphinxNames: Record<string, string> = {
  'ref.ref': 'xref_missing',
  'ref.doc': 'xref_missing',
  'ref.term': 'xref_missing',
  'toc.excluded': 'toc',
  'toc.not_readable': 'toc',
  'toc.not_included': 'toc',
  'toc.circular': 'toc',
  'toc.empty_glob': 'toc',
  'image.not_readable': 'image',
};

/** As in Sphinx, `ref` and `ref.*` both stand for every name that starts with `ref.`. */
const covers = (pattern: string, name: string): boolean =>
  pattern === name || pattern === '*' || name.startsWith(`${pattern.replace(/\.\*$/, '')}.`);

export function isSuppressed({type, sphinxType}: Warning, patterns: readonly string[]): boolean {
  if (patterns.length === 0) return false;
  const aliases = Object.keys(sphinxNames).filter((name) => sphinxNames[name] === type);
  const names = [type, `myst.${type}`, ...aliases, ...(sphinxType ? [sphinxType] : [])];
  return patterns.some((pattern) => names.some((name) => covers(pattern, name)));
}

/** Sorts warnings by file and line, and drops repeats, as from a file that several pages include. */
export function tidyWarnings(warnings: readonly Warning[]): Warning[] {
  const unique = new Map(warnings.map((w) => [`${w.file}:${w.line}:${w.type}:${w.message}`, w]));
  return [...unique.values()].sort((a, b) =>
    a.file === b.file ? a.line - b.line : a.file < b.file ? -1 : 1,
  );
}

/** The warning as users and their programs get it. */
export const withoutDetails = ({type, message, file, line}: Warning): Warning => ({
  type,
  message,
  file,
  line,
});
