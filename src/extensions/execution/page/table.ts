/** `nb-exec-table`: which pages have run, when, and for how long. */
import type {Node} from 'unist';
import {link, nodes} from '../../../base/tree/build.js';
import {byName} from '../../../base/tree/names.js';
import type {Content} from '../../../base/tree/nodes.js';
import {vocabulary} from '../../../base/tree/words.js';
import {defineDirective} from '../../../core/extension/index.js';
import type {FolderFacts, PageFacts, QueryAnswers} from '../../../core/extension/index.js';
import {gridTable} from '../../tables/index.js';
import type {Report} from '../status.js';
import {requestsOf} from './requests.js';

interface MystExecutionTable extends Node {
  type: 'mystExecutionTable';
}

declare module 'mdast' {
  interface BlockContentMap {
    mystExecutionTable: MystExecutionTable;
  }
  interface RootContentMap {
    mystExecutionTable: MystExecutionTable;
  }
}

export const {words, word} = vocabulary({
  document: 'Document',
  modified: 'Modified',
  runTime: 'Run Time (s)',
  status: 'Status',
});

export const executionTable = defineDirective({
  name: 'nb-exec-table',
  description: 'A table of the pages that have code cells, with when each ran and for how long.',
  body: 'none',
  run(_, context) {
    requestsOf(context).showsTimes = true;
    return {type: 'mystExecutionTable'};
  },
});

function row({name, url, collected}: PageFacts<Report>): Content[][][] {
  if (!collected?.plan.jobs.some(({type}) => type === 'kernel')) return [];
  const {status, ran} = collected;
  if (status === 'excluded' || status === 'notebook') return [];
  const cells = [
    url ? {...link(url, name), data: {resolved: true}} : name,
    ran?.at.slice(0, 16).replace('T', ' ') ?? '–',
    ran?.seconds.toFixed(2) ?? '–',
    status === 'current' ? '✅' : '❌',
  ];
  return [cells.map(nodes)];
}

export function resolveTables({pages}: FolderFacts<Report>): QueryAnswers {
  const head = (['document', 'modified', 'runTime', 'status'] as const).map((id) => [word(id)]);
  const rows = pages.toSorted(byName).flatMap(row);
  const table = gridTable({rows: [head, ...rows], headerRows: 1});
  return new Map(pages.flatMap(({queries}) => queries.map((query) => [query, [table]])));
}
