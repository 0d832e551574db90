/** Sphinx's `objects.inv`: a few lines of header, then one entry a line, in version 2 deflated. */
import zlib from 'node:zlib';
import {limits} from '../../base/settings/limits.js';
import {squeeze} from '../../base/tree/names.js';
import type {Inventory, InventoryEntry} from './types.js';

export const signature = '# Sphinx inventory version ';

export const tooLarge = (): Error =>
  new Error(`it is larger than the limit of ${limits.inventorySize / 1e6} MB`);

export function checkCount(entries: number): void {
  if (entries <= limits.inventoryEntries) return;
  throw new Error(`it has more than the limit of ${limits.inventoryEntries} entries`);
}

function splitHeader(bytes: Buffer, count: number): [header: string[], body: Buffer] {
  const header: string[] = [];
  let start = 0;
  while (header.length < count) {
    const end = bytes.indexOf('\n', start);
    if (end < 0) throw new Error('its header is cut off');
    header.push(bytes.toString('utf8', start, end).trimEnd());
    start = end + 1;
  }
  return [header, bytes.subarray(start)];
}

function inflate(body: Buffer): Buffer {
  try {
    return zlib.inflateSync(body, {maxOutputLength: limits.inventorySize});
  } catch (cause) {
    if ((cause as NodeJS.ErrnoException).code === 'ERR_BUFFER_TOO_LARGE') throw tooLarge();
    throw new Error('its compressed data is damaged or cut off', {cause});
  }
}

/** Reads a line of version 1, which is `name type file` and leaves the anchor implied. */
function entryOfVersion1(line: string): InventoryEntry | undefined {
  const [name, type, file] = line.split(/\s+/, 3);
  if (!name || !type || !file) return undefined;
  return type === 'mod'
    ? {name, domain: 'py', type: 'module', location: `${file}#module-${name}`}
    : {name, domain: 'py', type, location: `${file}#${name}`};
}

/** Matches the rest of a line after the name, which may itself have spaces. The location may be empty. */
const afterName = /(?<=\S)\s+([^\s:]+):(\S+)\s+(-?\d+)\s(\S*)\s*(.*)/s;

/** Reads a line of version 2, which is `name domain:type priority location title`. */
function entryOfVersion2(line: string): InventoryEntry | undefined {
  const found = afterName.exec(line);
  if (!found) return undefined;
  const name = line.slice(0, found.index);
  const [location, title] = [found[4]!, found[5]!];
  const entry: InventoryEntry = {
    name,
    domain: found[1]!,
    type: found[2]!,
    location: location.endsWith('$') ? location.slice(0, -1) + name : location,
    priority: Number(found[3]),
  };
  if (title && title !== '-') entry.title = title;
  return entry;
}

export function readSphinx(bytes: Buffer): Inventory {
  const format = splitHeader(bytes, 1)[0][0]!.slice(signature.length);
  if (format !== '1' && format !== '2') {
    throw new Error(`it is a Sphinx inventory of unknown version "${format.slice(0, 20)}"`);
  }
  const [header, body] = splitHeader(bytes, format === '1' ? 3 : 4);
  const text = (format === '1' ? body : inflate(body)).toString();
  const entryOf = format === '1' ? entryOfVersion1 : entryOfVersion2;
  const entries: InventoryEntry[] = [];
  for (const [line] of text.matchAll(/[^\n]+/g)) {
    const entry = entryOf(line.trim());
    if (entry) checkCount(entries.push(entry));
  }
  const field = (line: string): string => line.replace(/^# \w+: ?/, '');
  return {project: field(header[1]!), version: field(header[2]!), entries};
}

const oneLine = (text: string): string => text.replace(/[\r\n]+/g, ' ').trim();

/** Writes an entry as one line. Its location must be one word, in which a final `$` stands for the name. */
function lineOf(entry: InventoryEntry): string {
  const name = oneLine(entry.name);
  const {location, priority = entry.domain === 'std' ? -1 : 1} = entry;
  const short = location.includes('#') && location.endsWith(name);
  const start = short ? location.slice(0, -name.length) : location;
  const written = start.replace(/\s|\$$/g, encodeURIComponent) + (short ? '$' : '');
  const kind = `${entry.domain}:${entry.type}`.replace(/\s/g, '-');
  return `${name} ${kind} ${priority} ${written} ${oneLine(entry.title ?? '') || '-'}\n`;
}

export function writeSphinx({project, version, entries}: Inventory): Buffer {
  const header = [
    `${signature}2`,
    `# Project: ${squeeze(project)}`,
    `# Version: ${squeeze(version)}`,
    '# The remainder of this file is compressed using zlib.\n',
  ];
  const lines = entries.filter(({name}) => name.trim()).map(lineOf);
  return Buffer.concat([Buffer.from(header.join('\n')), zlib.deflateSync(lines.join(''))]);
}
