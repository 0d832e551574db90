/** `docusaurus-myst inventory`: lists, filters and converts an inventory. */
import path from 'node:path';
import {Option, type Command} from 'commander';
import {writeAtomically} from '../../base/files/paths.js';
import {messageOf} from '../../base/warnings/types.js';
import {
  filterInventory,
  loadInventory,
  writeInventory,
  type Inventory,
  type InventoryEntry,
  type InventoryFilter,
  type InventoryFormat,
} from '../../core/inventory/index.js';
import {colour, counted, exitCodes, refuse} from './terminal.js';

interface Options extends InventoryFilter {
  key?: string;
  format?: InventoryFormat | 'list';
  output?: string;
}

const formatsBySuffix: Record<string, InventoryFormat> = {
  '.inv': 'inv',
  '.json': 'json',
  '.yaml': 'yaml',
  '.yml': 'yaml',
};

/** An `inv:` link that matches just this entry. */
function linkTo({domain, type, name}: InventoryEntry, key: string): string {
  const literal = (text: string): string => text.replaceAll('*', '\\*');
  // A colon in the type would end it, so a wildcard stands in.
  const url = `inv:${key}:${domain}:${literal(type).replaceAll(':', '*')}#${literal(name)}`;
  return `<${url.replace(/[\s<>%\\]/g, encodeURIComponent)}>`;
}

/** Removes control characters, so that text from another site cannot drive the terminal. */
const printable = (text: string): string => text.replace(/\p{Cc}/gu, ' ');

function list({entries}: Inventory, key: string, paint: boolean): string {
  const widthOf = (texts: string[]): number =>
    Math.min(
      48,
      texts.reduce((most, text) => Math.max(most, text.length), 0),
    );
  const kinds = entries.map(({domain, type}) => printable(`${domain}:${type}`));
  const names = entries.map(({name}) => printable(name));
  const [kindWidth, nameWidth] = [widthOf(kinds), widthOf(names)];
  const {dim, cyan} = paint ? colour : {dim: String, cyan: String};
  const lines = entries.map((entry, index) => [
    dim(kinds[index]!.padEnd(kindWidth)),
    names[index]!.padEnd(nameWidth),
    cyan(printable(linkTo(entry, key))),
    ...(entry.title ? [printable(entry.title)] : []),
  ]);
  return lines.map((columns) => `${columns.join('  ')}\n`).join('');
}

async function run(source: string, {key = '*', format, output, ...filter}: Options): Promise<void> {
  format ??= output ? formatsBySuffix[path.extname(output).toLowerCase()] : 'list';
  if (!format) return refuse(`"${output}" does not end in .inv, .json or .yaml; give --format`);
  if (format === 'inv' && !output && process.stdout.isTTY) {
    return refuse('the "inv" format is binary; give --output');
  }
  const whole = await loadInventory(source);
  const inventory = filterInventory(whole, filter);
  const content =
    format === 'list' ? list(inventory, key, !output) : writeInventory(inventory, format);
  if (output) writeAtomically(path.resolve(output), content);
  else process.stdout.write(content);

  const [found, total] = [inventory.entries.length, whole.entries.length];
  const name = printable(`${whole.project} ${whole.version}`).trim();
  const summary = `${found < total ? `${found} of ` : ''}${counted(total, 'entry', 'entries')}`;
  console.error(`${summary}${name && ` in ${name}`}${output ? `, written to ${output}` : ''}`);
  if (found === 0 && total > 0) process.exitCode = exitCodes.findings;
}

export function addInventory(program: Command): void {
  program
    .command('inventory')
    .description('list, filter or convert an inventory')
    .argument('<file-or-url>', 'an inventory, or a site or folder that has one')
    .option('-d, --domain <pattern>', 'only this domain, such as "py"')
    .option('-t, --type <pattern>', 'only this type, such as "class"')
    .option('-n, --name <pattern>', 'only these names; "*" stands for any characters')
    .option('-k, --key <key>', 'the key that your site has for this inventory, to put in the links')
    .addOption(
      new Option(
        '-f, --format <format>',
        'by default a list, or what the output file ends in',
      ).choices(['list', 'inv', 'json', 'yaml']),
    )
    .option('-o, --output <file>', 'write to this file')
    .action((source: string, options: Options) =>
      run(source, options).catch((error: unknown) => refuse(messageOf(error))),
    );
}
