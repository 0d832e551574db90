/** The summaries of the last build, on disk. A cache that is damaged or from other code is an empty one. */
import fs from 'node:fs';
import {writeAtomically} from '../../base/files/paths.js';
import {buildId, hashText} from './hash.js';
import type {PageSummary} from './summary.js';

const version = `1 ${buildId}`;

/**
 * Summaries by a hash of the page's path, text and settings. `null` marks a page that turned out not
 * to be MyST.
 */
export type Summaries = Map<string, PageSummary | null>;

export function loadSummaries(file: string): Summaries {
  try {
    const text = fs.readFileSync(file, 'utf8');
    const end = text.indexOf('\n');
    const body = text.slice(end + 1);
    return new Map(text.slice(0, end) === `${version} ${hashText(body)}` ? JSON.parse(body) : []);
  } catch {
    return new Map();
  }
}

export function saveSummaries(file: string, summaries: Summaries): void {
  const body = JSON.stringify([...summaries]);
  try {
    writeAtomically(file, `${version} ${hashText(body)}\n${body}`);
  } catch {
    // A site in a folder that cannot be written to is only slower to build.
  }
}
