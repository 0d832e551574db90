/** The command line, with each of its commands. */
import {Command, CommanderError} from 'commander';
import {requireHere} from '../../base/files/libraries.js';
import {messageOf} from '../../base/warnings/types.js';
import {addCheck} from './check.js';
import {addExecute} from './execute.js';
import {addInit} from './init.js';
import {addInventory} from './inventory.js';
import {addMessages} from './messages.js';
import {exitCodes, refuse} from './terminal.js';
import {addUpgrade} from './upgrade.js';

const {version, description} = requireHere('../../../package.json') as {
  version: string;
  description: string;
};
const program = new Command('docusaurus-myst')
  .description(description)
  .version(version)
  .showHelpAfterError('(add --help for more)')
  .exitOverride();
for (const add of [addCheck, addUpgrade, addInit, addInventory, addExecute, addMessages])
  add(program);

// The reader of a pipe, such as `head`, may stop early.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
});

try {
  await program.parseAsync();
} catch (error) {
  if (!(error instanceof CommanderError))
    refuse([error, (error as Error).cause ?? []].flat().map(messageOf).join('\n'));
  else if (error.exitCode !== 0) process.exitCode = exitCodes.wrongUse;
}
