/** The last good copy of each fetched inventory. One that is damaged or outdated counts as none. */
import {createHash} from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import {writeAtomically} from '../../base/files/paths.js';
import {publicUrl} from './addresses.js';
import {parseInventory} from './formats.js';
import type {Inventory} from './types.js';

const cacheVersion = 1;

interface Stored {
  fetchedAt: number;
  baseUrl: string | undefined;
  /** The file as it was served, in base64. */
  content: string;
}

export interface Copy {
  fetchedAt: number;
  inventory: Inventory;
}

export function cacheFileOf(cacheDir: string, addresses: string[]): string {
  // A query may choose the inventory, so it counts; a new password must not lose the copy.
  const names = addresses.map((address) => [publicUrl(address), address.split('?')[1]]);
  const hash = createHash('sha256').update(JSON.stringify(names)).digest('hex');
  return path.join(cacheDir, `inventory-v${cacheVersion}-${hash.slice(0, 24)}.json`);
}

export function readCopy(file: string): Copy | undefined {
  try {
    const {fetchedAt, baseUrl, content} = JSON.parse(fs.readFileSync(file, 'utf8')) as Stored;
    if (!Number.isFinite(new Date(fetchedAt).getTime())) return undefined;
    return {fetchedAt, inventory: {...parseInventory(Buffer.from(content, 'base64')), baseUrl}};
  } catch {
    return undefined;
  }
}

export function saveCopy(file: string, bytes: Buffer, baseUrl: string | undefined): void {
  const stored: Stored = {fetchedAt: Date.now(), baseUrl, content: bytes.toString('base64')};
  try {
    writeAtomically(file, JSON.stringify(stored));
  } catch {
    // A read-only cache costs only another download.
  }
}
