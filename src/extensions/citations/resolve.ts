/** Citations and bibliographies across a project, as sphinxcontrib-bibtex resolves them. */
import path from 'node:path';
import {outsideMessage, Refusal} from '../../base/files/gate.js';
import {pathFrom} from '../../base/files/paths.js';
import type {Content, Origin, Source} from '../../base/tree/nodes.js';
import type {FolderFacts, QueryAnswers} from '../../core/extension/index.js';
import {readLibrary} from './library.js';
import {optionsOf, Resolver, type CitationQuery} from './resolver.js';

const isOurs = (node: Content): node is CitationQuery =>
  node.type === 'mystCitation' || node.type === 'mystBibliography';

export function resolveCitations(folder: FolderFacts): QueryAnswers {
  const urls = new Map(folder.pages.map(({file, url}) => [file, url]));
  const host = {...folder, urlOf: (file: string) => urls.get(file) ?? ''};
  const pages = folder.pages.map(({file, queries}) => ({file, queries: queries.filter(isOurs)}));
  const queries = pages.flatMap((page) => page.queries);

  // A fault in a file of the settings is reported at the first place that needs the file.
  const wanted = new Map<string, Origin>();
  for (const name of host.settings.bibtexBibfiles) {
    wanted.set(path.join(host.root, name), queries[0]!.origin);
  }
  for (const query of queries.filter((query) => query.type === 'mystBibliography')) {
    for (const file of optionsOf(query).files ?? []) wanted.set(file, query.origin);
  }
  const sources = [...wanted].flatMap(([file, origin]): Source[] => {
    host.dependOn(file);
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
  return resolver.answers;
}
