/** Has the extensions answer the queries of one docs folder. */
import type {Content} from '../../base/tree/nodes.js';
import {collectInto, type Warning} from '../../base/warnings/types.js';
import type {Extension} from '../extension/extension.js';
import type {PageFacts} from '../extension/linking.js';
import type {LinkedFolder} from './folder.js';
import type {Page} from './types.js';

export interface AnsweredQueries {
  /** For each page that has queries, the nodes for each of them. */
  byPage: Map<Page, Content[][]>;
  warnings: Warning[];
  /** The other files that the answers depend on, whether they exist or not. */
  files: string[];
}

function factsOf(page: Page, {name, queries = []}: Extension): PageFacts<unknown> {
  const {file, url = '', title, settings} = page;
  const outline = page.outline!;
  return {
    file,
    name: page.name,
    url,
    title,
    settings,
    targets: outline.targets,
    queries: outline.queries.filter(({type}) => queries.includes(type)),
    collected: outline.collected[name],
  };
}

export function answerQueries({navigation, source}: LinkedFolder): AnsweredQueries {
  const {root, gate, settings, registry} = source;
  const result: AnsweredQueries = {byPage: new Map(), warnings: [], files: []};
  const warn = collectInto(result.warnings);
  const dependOn = (file: string): void => void result.files.push(file);
  const pages = navigation.order.filter(({outline}) => outline);
  const asking = pages.filter(({outline}) => outline!.queries.length > 0);
  const asked = new Set(asking.flatMap(({outline}) => outline!.queries.map(({type}) => type)));

  const answers = new Map<Content, Content[]>();
  for (const extension of registry.extensions) {
    if (!extension.resolve || !extension.queries?.some((type) => asked.has(type))) continue;
    const facts = pages.map((page) => factsOf(page, extension));
    for (const [query, nodes] of extension.resolve({
      root,
      gate,
      settings,
      pages: facts,
      warn,
      dependOn,
    }))
      answers.set(query, nodes);
  }
  for (const page of asking)
    result.byPage.set(
      page,
      page.outline!.queries.map((query) => answers.get(query) ?? []),
    );
  return result;
}
