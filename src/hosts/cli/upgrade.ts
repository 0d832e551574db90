/** `docusaurus-myst upgrade`: makes pages written for Sphinx keep their meaning when arguments are titles. */
import fs from 'node:fs';
import path from 'node:path';
import type {Command} from 'commander';
import {globSync, isDynamicPattern} from 'tinyglobby';
import {diff} from '../../base/files/libraries.js';
import {
  findUp,
  isFile,
  isTaken,
  pathFrom,
  statOf,
  toPosix,
  writeAtomically,
} from '../../base/files/paths.js';
import {messageOf} from '../../base/warnings/types.js';
import {colour, counted, exitCodes, progress, refuse} from './terminal.js';
import {codecOf} from './upgrade/codec.js';
import {upgradeText, type Upgrade} from './upgrade/index.js';

interface Options {
  check?: boolean;
  diff?: boolean;
}

const isPage = (file: string): boolean => /\.(mdx?|markdown|myst|ipynb)$/i.test(file);
const ignore = ['**/node_modules/**', '**/_build/**'];

/** Lists the pages at a path or pattern. Gives nothing when there is no such path. */
function pagesAt(argument: string): string[] | undefined {
  if (statOf(argument)?.isDirectory()) {
    return globSync('**', {cwd: argument, ignore, absolute: true}).filter(isPage).sort();
  }
  if (isTaken(argument)) return [path.resolve(argument)].filter(isPage);
  if (!isDynamicPattern(toPosix(argument))) return undefined;
  // As a shell would expand it, so that the quotes make no difference.
  const options = {ignore, absolute: true, onlyFiles: false, expandDirectories: false};
  const matches = globSync(toPosix(argument), options).sort();
  return matches.length > 0 ? matches.flatMap((match) => pagesAt(match) ?? []) : undefined;
}

function patchOf(name: string, before: string, after: string): string {
  const headerOptions = diff().FILE_HEADERS_ONLY;
  const patch = diff().createTwoFilesPatch(
    `a/${name}`,
    `b/${name}`,
    before,
    after,
    undefined,
    undefined,
    {
      context: 3,
      headerOptions,
    },
  );
  const paints = {'+': colour.green, '-': colour.red, '@': colour.cyan};
  return patch.replace(/^[-+@].*/gm, (line) => paints[line[0] as '+'](line));
}

/** Throws when the file cannot be read or written. `seen` are the real paths of earlier files. */
function upgradeFile(
  file: string,
  seen: Set<string>,
  writes: boolean,
): (Upgrade & {before: string}) | undefined {
  // Renaming over a symbolic link would replace the link.
  const real = fs.realpathSync(file);
  if (seen.has(real)) return undefined;
  seen.add(real);
  const stat = fs.statSync(real);
  if (!stat.isFile()) throw new Error('it is not a regular file');
  const bytes = fs.readFileSync(real);
  const {decode, encode} = codecOf(bytes);
  const before = decode(bytes);
  const result = upgradeText(before, file);
  if (writes && result.moved > 0) {
    fs.accessSync(real, fs.constants.W_OK);
    writeAtomically(real, encode(result.text), stat.mode);
    fs.chmodSync(real, stat.mode);
  }
  return {...result, before};
}

function run(paths: string[], options: Options): void {
  const writes = !options.check && !options.diff;
  const found = paths.map(pagesAt);
  const files = [...new Set(found.flatMap((pages) => pages ?? []))];
  const seen = new Set<string>();
  const mystmdFolders = new Set<string | undefined>();
  const total = {moved: 0, files: 0, faults: 0};
  const bar = progress('Upgrading', files.length);
  const fault = (message: string): void => {
    bar.done();
    console.error(message);
    total.faults++;
  };

  for (const file of files) {
    const name = pathFrom('.', file);
    bar.tick();
    try {
      const result = upgradeFile(file, seen, writes);
      for (const {line, cell} of result?.stuck ?? []) {
        const place = cell ? `${name}: cell ${cell}, line ${line}` : `${name}:${line}`;
        fault(`${place}: moving this text would change the page; move it by hand`);
      }
      if (!result?.moved) continue;
      bar.done();
      if (options.diff) process.stdout.write(patchOf(name, result.before, result.text));
      else console.log(`${name}: ${counted(result.moved, 'admonition')}`);
      total.moved += result.moved;
      total.files++;
      mystmdFolders.add(findUp(path.dirname(file), (one) => isFile(path.join(one, 'myst.yml'))));
    } catch (error) {
      fault(`${name}: left as it is: ${messageOf(error)}`);
    }
  }
  bar.done();

  const what = `${counted(total.moved, 'admonition')} in ${total.files} of ${counted(seen.size, 'file')}`;
  console[options.diff ? 'error' : 'log'](`${writes ? 'Upgraded' : 'Would upgrade'} ${what}.`);
  for (const folder of [...mystmdFolders].filter((one) => one !== undefined)) {
    const name = pathFrom('.', path.join(folder, 'myst.yml'));
    console.error(`${name}: mystmd shows such text as a title; review the changes in this project`);
  }
  if (total.faults > 0 || (!writes && total.moved > 0)) process.exitCode = exitCodes.findings;
  const missing = paths.filter((_, index) => !found[index]);
  for (const argument of missing) refuse(`nothing matches "${argument}"`);
  if (missing.length === 0 && files.length === 0)
    refuse('there is no Markdown file or notebook there');
}

export function addUpgrade(program: Command): void {
  program
    .command('upgrade')
    .description("move text from an admonition's opening line, where it is a title, into its body")
    .argument('<path...>', 'Markdown files, notebooks, folders or globs')
    .option('--check', 'write nothing, and list the files that would change')
    .option('--diff', 'write nothing, and show the changes')
    .action(run);
}
