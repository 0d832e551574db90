/** Has the extensions answer the queries of one docs folder. */
import path from 'node:path';
import type {Root} from 'mdast';
import {nodes} from '../../base/tree/build.js';
import type {Content} from '../../base/tree/nodes.js';
import {bugMessage, collectInto, type Warning} from '../../base/warnings/types.js';
import type {Extension} from '../extension/extension.js';
import type {FolderFacts, PageFacts, QueryAnswers} from '../extension/linking.js';
import type {LinkedFolder} from './folder.js';
import type {Page} from './types.js';

export interface AnsweredQueries {
  /** For each page that has queries, the nodes for each of them. */
  byPage: Map<Page, Content[][]>;
  warnings: Warning[];
  /** The other files that the answers depend on, whether they exist or not. */
  files: string[];
  /** The pages whose trees were looked at, so that any edit to them may change the answers. */
  trees: Map<Page, Root>;
}

/** Gives the tree of a page with all its answers in it, those to its queries being the given ones. */
export type Finish = (page: Page, queries: Content[][]) => Root;

function factsOf(
  page: Page,
  {name, queries = []}: Extension,
  finishedTree: () => Root,
): PageFacts<unknown> {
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
    finishedTree,
  };
}

function pageFinder(pages: PageFacts<unknown>[], suffix: RegExp): FolderFacts['pageAt'] {
  const byName = new Map(pages.map((page) => [page.name, page]));
  return (written, from) => {
    const name = path.posix.join(
      written.startsWith('/') ? '.' : path.posix.dirname(from.name),
      written.normalize(),
    );
    return byName.get(name.replace(suffix, '')) ?? byName.get(name);
  };
}

export function answerQueries({navigation, source}: LinkedFolder, finish: Finish): AnsweredQueries {
  const {root, gate, settings, registry} = source;
  const result: AnsweredQueries = {byPage: new Map(), warnings: [], files: [], trees: new Map()};
  const warn = collectInto(result.warnings);
  const dependOn = (file: string): void => void result.files.push(file);
  const pages = navigation.order.filter(({outline}) => outline);
  /** An extension is here without answers while it is working them out. */
  const answers = new Map<Extension, QueryAnswers | undefined>();

  const treeOf = (page: Page): Root => {
    if (!result.trees.has(page))
      result.trees.set(page, finish(page, page.outline!.queries.map(answer)));
    return result.trees.get(page)!;
  };

  const ask = (extension: Extension): QueryAnswers => {
    const facts = pages.map((page) => factsOf(page, extension, () => treeOf(page)));
    try {
      return extension.resolve!({
        root,
        gate,
        settings,
        pages: facts,
        pageAt: pageFinder(facts, registry.pageSuffix),
        warn,
        dependOn,
      });
    } catch (error) {
      const {file} = facts.find(({queries}) => queries.length > 0)!;
      warn('internal', bugMessage(`the extension "${extension.name}"`, error), {file, line: 1});
      return new Map();
    }
  };

  const answer = (query: Content): Content[] => {
    const extension = registry.extensions.find(({queries}) => queries?.includes(query.type));
    if (!extension?.resolve) return [];
    if (!answers.has(extension)) {
      answers.set(extension, undefined);
      answers.set(extension, ask(extension));
    }
    const known = answers.get(extension);
    return known ? nodes(known.get(query)) : [query];
  };

  for (const page of pages) {
    const {queries} = page.outline!;
    if (queries.length > 0) result.byPage.set(page, queries.map(answer));
  }
  return result;
}
