/** The outputs of pages that were moved, were removed, or have no code any more. */
import path from 'node:path';
import {findFile} from '../../../base/files/paths.js';
import type {Result} from '../jobs.js';
import type {Page} from '../pages.js';
import {findOutputs, nameOf, statusOf} from '../status.js';
import {namesWithOutputs, readOutputs, removeOutputs, writeOutputs} from '../store/files.js';
import {match} from '../store/match.js';
import {isKnown} from './page.js';

export interface Leftover {
  root: string;
  name: string;
  /** The page's file, which may no longer exist. */
  file: string;
  results: Result[];
}

/**
 * `pages` are all that were read, with code or without. The outputs of any other page that exists,
 * such as a draft, are kept. So is every file that we cannot read, since it may not be ours.
 */
export function leftoversIn(root: string, pages: Page[]): Leftover[] {
  const {gate} = pages.find((page) => page.root === root)!;
  const withoutCode = new Set(
    pages.filter((page) => page.root === root && page.plan.jobs.length === 0).map(nameOf),
  );
  return namesWithOutputs(root, gate).flatMap((name) => {
    const file = path.join(root, name);
    const exists = !!findFile(file);
    if (exists && !withoutCode.has(name.normalize())) return [];
    const {results, fault} = readOutputs(root, name, gate);
    return fault || (exists && !results.every(isKnown)) ? [] : [{root, name, file, results}];
  });
}

/** Gives a page that has no outputs the leftover that its code made, and says which that was. */
export function adopt(page: Page, leftovers: Leftover[]): Leftover | undefined {
  const {jobs} = page.plan;
  const found = findOutputs(page);
  if (found.saved.exists || statusOf(page.plan, found) === 'current') return undefined;
  const moved = leftovers.find(
    ({root, results}) => root === page.root && match(jobs, results).every(Boolean),
  );
  if (!moved) return undefined;
  writeOutputs(page.root, nameOf(page), moved.results, page.gate);
  removeOutputs(moved.root, moved.name);
  return moved;
}
