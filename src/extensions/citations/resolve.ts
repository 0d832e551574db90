/** Citations and bibliographies across a project, as sphinxcontrib-bibtex resolves them. */
import path from 'node:path';
import {outsideMessage, Refusal, type Gate} from '../../base/files/gate.js';
import {pathFrom} from '../../base/files/paths.js';
import type {Content, Origin, Source} from '../../base/tree/nodes.js';
import {readLibrary} from './library.js';
import {optionsOf, Resolver, type CitationQuery, type CitingPage, type Host} from './resolver.js';

/** `pages` are in reading order. `files` are the BibTeX files to watch, present or not. */
export function resolveCitations(
  pages: CitingPage[],
  host: Host & {gate: Gate},
): {answers: Map<CitationQuery, Content[]>; files: string[]} {
  const queries = pages.flatMap((page) => page.queries);
  if (queries.length === 0) return {answers: new Map(), files: []};

  // A fault in a file of the settings is reported at the first place that needs the file.
  const wanted = new Map<string, Origin>();
  for (const name of host.settings.bibtexBibfiles) {
    wanted.set(path.join(host.root, name), queries[0]!.origin);
  }
  for (const query of queries.filter((query) => query.type === 'mystBibliography')) {
    for (const file of optionsOf(query).files ?? []) wanted.set(file, query.origin);
  }
  const sources = [...wanted].flatMap(([file, origin]): Source[] => {
    try {
      return [{value: host.gate.read(file, host.warn), file, line: 1}];
    } catch (error) {
      const name = pathFrom(host.root, file);
      if (error instanceof Refusal) host.warn('include', outsideMessage(name), origin);
      else host.warn('bibliography', `cannot read the BibTeX file "${name}"`, origin);
      return [];
    }
  });
  const resolver = new Resolver(readLibrary(sources, host.warn), host);
  resolver.resolve(pages);
  return {answers: resolver.answers, files: [...wanted.keys()]};
}
