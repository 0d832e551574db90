/** Where a page's outputs are kept: `_outputs/a/b.md.json`, with pictures in `_outputs/a/b.md.files/`. */
import fs from 'node:fs';
import path from 'node:path';
import {outsideMessage, type Gate} from '../../../base/files/gate.js';
import {findFile, isFile, statOf, writeAtomically} from '../../../base/files/paths.js';
import {sizeMessage} from '../../../base/files/size.js';
import {limits} from '../../../base/settings/limits.js';
import {messageOf} from '../../../base/warnings/types.js';
import type {Result} from '../jobs.js';
import {pack, pictureName, unpack, Unreadable} from './format.js';

const outputsFolder = (root: string): string => path.join(root, '_outputs');

export const hasOutputsFolder = (root: string): boolean =>
  statOf(outputsFolder(root))?.isDirectory() ?? false;

/** `name` is the page's path from the docs folder, with its suffix. */
function outputsFile(root: string, name: string): string {
  const file = path.join(outputsFolder(root), `${name}.json`);
  return findFile(file) ?? file;
}

const picturesFolder = (file: string): string => file.replace(/\.json$/, '.files');

/** Why a file cannot be used. */
export type Fault = Pick<Unreadable, 'message' | 'newer'>;

export interface Saved {
  file: string;
  exists: boolean;
  results: Result[];
  /** The files that were looked for, whether or not they are there. */
  sources: string[];
  fault?: Fault;
}

export function readOutputs(root: string, name: string, gate: Gate): Saved {
  const file = outputsFile(root, name);
  const saved: Saved = {file, exists: isFile(file), results: [], sources: [file]};
  const read = (source: string): Buffer => {
    const shown = path.basename(source);
    if (!isFile(source)) throw new Unreadable(`its picture "${shown}" is missing`);
    if (gate.mayRead(source) && statOf(source)!.size > limits.fileSize)
      throw new Unreadable(`${sizeMessage('a file', limits.fileSize)}, and "${shown}" has more`);
    return gate.bytes(source);
  };
  if (!saved.exists) return saved;
  try {
    saved.results = unpack(read(file).toString(), (picture) => {
      const source = path.join(picturesFolder(file), picture);
      saved.sources.push(source);
      return read(source);
    });
  } catch (error) {
    saved.fault = {message: messageOf(error), newer: error instanceof Unreadable && error.newer};
  }
  return saved;
}

/** A file that would not change is left alone, so that a served site does not reload for it. */
function update(file: string, content: Buffer): void {
  if (!isFile(file) || !fs.readFileSync(file).equals(content)) writeAtomically(file, content);
}

function removeIfEmpty(folder: string): boolean {
  const isEmpty = !!statOf(folder)?.isDirectory() && fs.readdirSync(folder).length === 0;
  if (isEmpty) fs.rmdirSync(folder);
  return isEmpty;
}

function removePictures(file: string, kept: ReadonlyMap<string, unknown>): void {
  const folder = picturesFolder(file);
  if (!fs.lstatSync(folder, {throwIfNoEntry: false})?.isDirectory()) return;
  for (const name of fs.readdirSync(folder))
    if (pictureName.test(name) && !kept.has(name)) fs.rmSync(path.join(folder, name));
  removeIfEmpty(folder);
}

/** In this order, the page has either its old outputs or its new ones, whenever the writing stops. */
export function writeOutputs(root: string, name: string, results: Result[], gate: Gate): void {
  const file = outputsFile(root, name);
  if (![file, picturesFolder(file)].every((one) => gate.mayRead(one)))
    throw new Error(outsideMessage(`_outputs/${name}.json`));
  const {text, pictures} = pack(results);
  for (const [picture, bytes] of pictures) update(path.join(picturesFolder(file), picture), bytes);
  update(file, Buffer.from(text));
  removePictures(file, pictures);
}

export function removeOutputs(root: string, name: string): void {
  const file = outputsFile(root, name);
  fs.rmSync(file, {force: true});
  removePictures(file, new Map());
  let folder = path.dirname(file);
  while (folder !== outputsFolder(root) && removeIfEmpty(folder)) folder = path.dirname(folder);
}

/** The names of the pages that have a file, whether or not those pages still exist. */
export function namesWithOutputs(root: string, gate: Gate): string[] {
  if (!hasOutputsFolder(root)) return [];
  return gate.list('**/*.json', outputsFolder(root)).map((file) => file.slice(0, -'.json'.length));
}
