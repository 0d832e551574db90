/** The `execute` option, and the note that a build without it gives about code that has never run. */
import {counted} from '../../base/tree/names.js';
import type {Listing} from '../../core/site/listing.js';
import {loadRunner, neverRun, pageOf, type Page} from '../../extensions/execution/index.js';
import {loggerOf} from './report.js';
import type {State} from './state.js';

// These outlive a plugin, since one build loads the site once for each locale.
/** For each page that this process has run, the jobs that it had then if they failed. */
const tried = new Map<string, string | undefined>();
const noted = new Set<string>();

function noteNeverRun({site, context}: State): void {
  if (noted.has(context.siteDir)) return;
  noted.add(context.siteDir);
  const {length} = neverRun(site.pages().filter(({isCurrent}) => isCurrent));
  if (length === 0) return;
  const remedy = 'To show its results, run "npx docusaurus-myst execute".';
  loggerOf(context.siteDir).info(
    `The code on ${counted(length, 'page')} has no outputs. ${remedy}`,
  );
}

/** Runs the pages of a linked site as the option asks, and gives those whose stamps may have changed. */
export async function fillOutputs(state: State, listings: Listing[]): Promise<string[]> {
  const {site} = state;
  const {execute: mode = 'off'} = site.host.options;
  if (mode === 'off') {
    noteNeverRun(state);
    return [];
  }
  const {execute} = await loadRunner();
  const found = site.pages();
  const current = new Set(found.filter(({isCurrent}) => isCurrent).map(({file}) => file));
  const jobsOf = ({plan}: Page): string => JSON.stringify(plan);
  // While a site is served, a page that failed waits for an edit of its own.
  const pages = found.map(pageOf).filter((page) => tried.get(page.file) !== jobsOf(page));
  const {outcomes, interrupted} = await execute({
    pages,
    paths: [...new Set(pages.map(({root}) => root))],
    force: ({file}) => mode === 'force' && current.has(file) && !tried.has(file),
  });
  if (interrupted) process.exit(interrupted);

  for (const [page, outcome] of outcomes) {
    tried.set(page.file, outcome === 'failed' ? jobsOf(page) : undefined);
    // The store reads a page again if its outputs have changed.
    site.store.get(page.file, site.store.peek(page.file)!.folder);
  }
  const failures = [...outcomes.values()].filter((outcome) => outcome === 'failed').length;
  if (failures > 0 && process.env.NODE_ENV === 'production')
    throw new Error(`docusaurus-myst: the code on ${counted(failures, 'page')} failed; see above.`);
  return site.update(listings);
}
