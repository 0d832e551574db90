/** The ways in which `check` prints what it has found. */
import {pathFrom} from '../../../base/files/paths.js';
import {formatWarning} from '../../../base/warnings/report.js';
import type {Warning} from '../../../base/warnings/types.js';
import type {Findings} from '../../../core/site/findings.js';
import {colour, counted, tally} from '../terminal.js';

const shownPath = (file: string): string => pathFrom(process.cwd(), file);

const countsOf = (warnings: Warning[]): [string, number][] => tally(warnings.map(({type}) => type));

function summary({warnings, files}: Findings): string[] {
  const pages = counted(files.length, 'page');
  if (warnings.length === 0) return [colour.green(`No warnings in ${pages}.`)];
  const width = String(warnings.length).length + 2;
  return [
    '',
    colour.yellow(`${counted(warnings.length, 'warning')} in ${pages}:`),
    ...countsOf(warnings).map(([type, count]) => `${String(count).padStart(width)} ${type}`),
  ];
}

/** GitHub's workflow commands have their own escapes, and more of them in a property. */
const escaped = (text: string, marks: RegExp): string => text.replace(marks, encodeURIComponent);

export const formats: Record<'text' | 'json' | 'github', (found: Findings) => string[]> = {
  text: (found) => [...found.warnings.map((warning) => formatWarning(warning)), ...summary(found)],
  json({warnings, files}) {
    const list = warnings.map(({file, line, type, message}) => ({
      file: shownPath(file),
      line,
      type,
      message,
    }));
    return [
      JSON.stringify(
        {pages: files.length, warnings: list, counts: Object.fromEntries(countsOf(warnings))},
        null,
        2,
      ),
    ];
  },
  github: (found) => [
    ...found.warnings.map(
      ({file, line, type, message}) =>
        `::warning file=${escaped(shownPath(file), /[%\r\n:,]/g)},line=${line},title=myst.${type}::${escaped(message, /[%\r\n]/g)}`,
    ),
    ...summary(found),
  ],
};
