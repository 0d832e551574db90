/** `execute`: runs the code of pages, and stores its outputs in `_outputs/`. */
import fs from 'node:fs';
import {InvalidArgumentError, Option, type Command} from 'commander';
import {isFile, statOf} from '../../base/files/paths.js';
import {exitCodes, refuse} from './terminal.js';

interface Flags {
  force?: boolean;
  check?: boolean;
  jobs?: number;
}

function positive(value: string): number {
  if (!/^[1-9]\d*$/.test(value)) throw new InvalidArgumentError('It must be 1 or more.');
  return Number(value);
}

async function run(
  given: string[],
  {force = false, check: onlyChecks, jobs}: Flags,
): Promise<void> {
  const absent = given.find((one) => !statOf(one));
  if (absent !== undefined) return refuse(`there is no file or folder "${absent}"`);
  const {findPages} = await import('./execute/find.js');
  const {loadRunner} = await import('../../extensions/execution/index.js');
  const {check, execute, summary} = await loadRunner();
  const {pages, paths} = await findPages(given.map((one) => fs.realpathSync(one)));
  const stranger = given.find(
    (one) => isFile(one) && !pages.some(({file}) => file === fs.realpathSync(one)),
  );
  if (stranger) return refuse(`"${stranger}" is not a page`);

  if (onlyChecks) {
    process.exitCode = check(pages, paths) ? exitCodes.clean : exitCodes.findings;
    return;
  }
  const {outcomes, interrupted} = await execute({pages, paths, jobs, force: () => force});
  const all = [...outcomes.values()];
  console.log(summary(all));
  process.exitCode = interrupted ?? (all.includes('failed') ? exitCodes.findings : exitCodes.clean);
}

export function addExecute(program: Command): void {
  program
    .command('execute')
    .description('run the code of pages, and store its outputs in _outputs/')
    .argument('[paths...]', 'pages, docs folders or a site; by default, the site that you are in')
    .option('--force', 'run pages whose code has not changed too')
    .addOption(
      new Option('--check', 'run nothing, and fail if outputs are missing or stale').conflicts(
        'force',
      ),
    )
    .option(
      '-j, --jobs <number>',
      'how many pages run at once (default: one for each core, up to 8)',
      positive,
    )
    .action(run);
}
