/** The pages of a site, as running them needs them. */
import type {Gate} from '../../base/files/gate.js';
import type {Surroundings} from '../../core/extension/index.js';
import {needsRunning, usesOutputs, type PagePaths, type Plan, type Report} from './status.js';

export interface Page extends PagePaths {
  plan: Plan;
  gate: Gate;
}

/** What a host knows of a page that has been read. */
export interface ReadPage {
  file: string;
  folder: Surroundings;
  collected: Record<string, unknown>;
}

const reportIn = ({collected}: ReadPage): Report | undefined =>
  collected.execution as Report | undefined;

const noCode: Plan = {jobs: [], excluded: false, selfContained: false, showsTimes: false};

export function pageOf(page: ReadPage): Page {
  const {root, original, gate} = page.folder;
  return {file: page.file, root, original, gate, plan: reportIn(page)?.plan ?? noCode};
}

/** The files of the pages that `execute` would fill, in the docs folders where it has never run. */
export const neverRun = (pages: ReadPage[]): string[] =>
  pages.flatMap((page) => {
    const report = reportIn(page);
    return report && needsRunning(report.status) && !usesOutputs(report.page) ? page.file : [];
  });
