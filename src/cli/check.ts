/** `check`: the warnings of a build, without the bundling. */
import fs from 'node:fs';
import path from 'node:path';
import {Option, type Command} from 'commander';
import {isFile, isInside, statOf, toPosix} from '../files/paths.js';
import type {Findings} from '../site/findings.js';
import {formatWarning, tidyWarnings} from '../warnings/report.js';
import type {Warning} from '../warnings/types.js';
import {colour, counted, exitCodes, progress, refuse} from './terminal.js';

const configOf = (folder: string): string | undefined =>
  ['ts', 'mts', 'cts', 'js', 'mjs', 'cjs']
    .map((suffix) => path.join(folder, `docusaurus.config.${suffix}`))
    .find(isFile);

/** The site at or above a folder that has the plugin. */
function siteAround(folder: string): string | undefined {
  const config = configOf(folder);
  if (config) return fs.readFileSync(config, 'utf8').includes('myst') ? folder : undefined;
  return path.dirname(folder) === folder ? undefined : siteAround(path.dirname(folder));
}

async function find(folder: string): Promise<Findings> {
  const siteDir = configOf(folder) ? folder : siteAround(folder);
  if (siteDir) {
    const {inspectSite} = await import('../docusaurus/inspect.js');
    const found = await inspectSite(siteDir);
    if (siteDir === folder && !found)
      throw new Error('the site does not have "docusaurus-myst" among its plugins');
    if (siteDir === folder) return found!;
    const files = found?.files.filter((file) => isInside(folder, file)) ?? [];
    if (found && files.length > 0)
      return {files, warnings: found.warnings.filter(({file}) => isInside(folder, file))};
  }
  const {checkFolder} = await import('../site/findings.js');
  return checkFolder(folder, (total) => progress('Reading', total));
}

const shownPath = (file: string): string => toPosix(path.relative(process.cwd(), file));

function countsOf(warnings: Warning[]): [string, number][] {
  const counts = new Map<string, number>();
  for (const {type} of warnings) counts.set(type, (counts.get(type) ?? 0) + 1);
  return [...counts].sort((a, b) => b[1] - a[1] || a[0].localeCompare(b[0]));
}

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

const formats = {
  text: (found: Findings) => [
    ...found.warnings.map((warning) => formatWarning(warning)),
    ...summary(found),
  ],
  json({warnings, files}: Findings) {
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
  github: (found: Findings) => [
    ...found.warnings.map(
      ({file, line, type, message}) =>
        `::warning file=${escaped(shownPath(file), /[%\r\n:,]/g)},line=${line},title=myst.${type}::${escaped(message, /[%\r\n]/g)}`,
    ),
    ...summary(found),
  ],
};

export function addCheck(program: Command): void {
  program
    .command('check')
    .description('give the warnings of a build, without bundling')
    .argument('[dir]', 'a Docusaurus site or a docs folder', '.')
    .addOption(
      new Option('--format <format>', 'how to print the warnings')
        .choices(Object.keys(formats))
        .default('text'),
    )
    .action(async (dir: string, {format}: {format: keyof typeof formats}) => {
      if (!statOf(dir)?.isDirectory()) return refuse(`"${dir}" is not a folder`);
      // What a site's plugins log while it loads must not end up in the JSON.
      const {log, info} = console;
      console.log = console.info = console.error;
      const {files, warnings} = await find(fs.realpathSync(dir)).finally(() =>
        Object.assign(console, {log, info}),
      );
      if (files.length === 0) return refuse(`there are no pages in "${dir}"`);
      console.log(formats[format]({files, warnings: tidyWarnings(warnings)}).join('\n'));
      process.exitCode = warnings.length > 0 ? exitCodes.findings : exitCodes.clean;
    });
}
