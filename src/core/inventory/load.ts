/** From the places where an inventory may be to the inventory. */
import path from 'node:path';
import {fileURLToPath} from 'node:url';
import {Gate} from '../../base/files/gate.js';
import {statOf} from '../../base/files/paths.js';
import {limits} from '../../base/settings/limits.js';
import {sphinxSettings} from '../../base/settings/sphinx.js';
import {messageOf} from '../../base/warnings/types.js';
import {below, folderOf, isRemote, namesFile, publicUrl} from './addresses.js';
import {cacheFileOf, readCopy, saveCopy} from './cache.js';
import {download, Unreachable} from './download.js';
import {parseInventory} from './formats.js';
import {tooLarge} from './sphinx.js';
import type {Inventory} from './types.js';

export interface LoadOptions {
  /**
   * The URL that the entries' locations start from. For a fetched inventory it is by default its own
   * folder.
   */
  baseUrl?: string;
  /** Seconds to wait for the server. */
  timeout?: number;
  /** A folder in which to keep what is fetched. Without one, nothing is kept. */
  cacheDir?: string;
  /** Days for which a kept copy is used without asking again. */
  cacheLimit?: number;
}

interface Outcome {
  inventory?: Inventory;
  /** Why the inventory could not be loaded. If there is an inventory all the same, it is an old copy. */
  problem?: string;
}

const day = 86_400_000;
const usualNames = ['objects.inv', 'myst.xref.json'];

/** Without a gate, the caller has named this very file, and it may be anywhere. */
function readFile(file: string, gate = new Gate([file])): Inventory {
  const stat = statOf(file);
  if (!stat?.isFile()) throw new Error('there is no such file');
  if (stat.size > limits.inventorySize) throw tooLarge();
  return parseInventory(gate.bytes(file));
}

/** As in Sphinx, a site whose inventory has moved is taken to have moved with it. */
function baseOf(place: string, movedTo: string | undefined, given?: string): string {
  const folder = folderOf(place);
  if (given !== undefined && below(given, '') !== folder) return given;
  const sameName = movedTo?.endsWith(`/${publicUrl(place).slice(folder.length)}`);
  return movedTo && sameName ? folderOf(movedTo) : folder;
}

/** Takes the first place that has an inventory, else the last good copy. Never throws. */
export async function loadFirst(
  places: string[],
  options: LoadOptions,
  gate?: Gate,
): Promise<Outcome> {
  const {
    timeout = sphinxSettings.intersphinxTimeout.initial,
    cacheLimit = sphinxSettings.intersphinxCacheLimit.initial,
  } = options;
  const given = options.baseUrl === undefined ? undefined : publicUrl(options.baseUrl);
  const cacheFile =
    options.cacheDir && places.some(isRemote)
      ? cacheFileOf(options.cacheDir, [given ?? '', ...places])
      : undefined;
  const copy = cacheFile ? readCopy(cacheFile) : undefined;
  const problems: string[] = [];
  const silentFolders = new Set<string>();
  for (const place of places) {
    try {
      if (!isRemote(place)) {
        const inventory = readFile(place, gate);
        const baseUrl = given ?? inventory.baseUrl;
        return {inventory: baseUrl ? {...inventory, baseUrl: publicUrl(baseUrl)} : inventory};
      }
      if (copy && Math.abs(Date.now() - copy.fetchedAt) < cacheLimit * day) return copy;
      if (silentFolders.has(folderOf(place))) continue;
      const {bytes, movedTo} = await download(place, timeout);
      const inventory = parseInventory(bytes);
      inventory.baseUrl = baseOf(place, movedTo, given ?? inventory.baseUrl);
      if (cacheFile) saveCopy(cacheFile, bytes, inventory.baseUrl);
      return {inventory};
    } catch (error) {
      if (error instanceof Unreachable) silentFolders.add(folderOf(place));
      problems.push(`"${publicUrl(place)}": ${messageOf(error)}`);
    }
  }
  const remedy = copy && `using the copy of ${new Date(copy.fetchedAt).toISOString().slice(0, 10)}`;
  return {inventory: copy?.inventory, problem: [...problems, remedy].filter(Boolean).join('; ')};
}

/** The files to try for an address, which may be that of a site or folder. */
export function placesOf(address: string, base: string, isSite: boolean): string[] {
  if (isRemote(address)) return isSite ? usualNames.map((name) => below(address, name)) : [address];
  // Any other scheme is kept whole, so that its credentials are still known as such.
  if (/^(?!file:)\w{2,}:\/\//i.test(address)) return [address];
  const file = path.resolve(base, /^file:\/\/\//i.test(address) ? pathOf(address) : address);
  return statOf(file)?.isDirectory() || (isSite && !statOf(file))
    ? usualNames.map((name) => path.join(file, name))
    : [file];
}

function pathOf(fileUrl: string): string {
  try {
    return fileURLToPath(fileUrl);
  } catch {
    return fileUrl;
  }
}

/**
 * Reads an inventory from a file or URL. For a site or folder, that is its `objects.inv`, or else
 * its `myst.xref.json`. Rejects when there is none, nor a copy in `cacheDir`.
 */
export async function loadInventory(
  fileOrUrl: string | URL,
  options: LoadOptions = {},
): Promise<Inventory> {
  const address = String(fileOrUrl);
  const isSite = isRemote(address) && !namesFile(address);
  const places = placesOf(address, process.cwd(), isSite);
  if (isSite && !address.endsWith('/')) places.push(address);
  const {inventory, problem} = await loadFirst(places, options);
  if (!inventory) throw new Error(`cannot load the inventory: ${problem}`);
  return inventory;
}
