/** `check`: the warnings of a build, without the bundling. */
import fs from 'node:fs';
import {Option, type Command} from 'commander';
import {isInside, statOf} from '../../base/files/paths.js';
import {tidyWarnings} from '../../base/warnings/report.js';
import type {Findings} from '../../core/site/findings.js';
import {formats} from './check/formats.js';
import {configOf, siteAround} from './config.js';
import {exitCodes, progress, refuse} from './terminal.js';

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
  const {checkFolder} = await import('../../core/site/findings.js');
  const {builtIn} = await import('../registry.js');
  return checkFolder(folder, builtIn, (total) => progress('Reading', total));
}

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
