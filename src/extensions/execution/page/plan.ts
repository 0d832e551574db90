/** Gathers a page's cells and expressions into jobs, and hands each its stored outputs. */
import type {Root} from 'mdast';
import {asRecord, asText} from '../../../base/settings/data.js';
import {rewrite} from '../../../base/tree/walk.js';
import type {Context} from '../../../core/extension/index.js';
import {cellsOf, hasTag, notebookOf, type CodeCell} from '../../notebooks/index.js';
import {widgetType, type Job} from '../jobs.js';
import {kernelOf, limitOf, policyOf, type Policy} from './policy.js';
import {requestsOf, stepOf, type Request} from './requests.js';
import {resultOf} from './stored.js';

/** A job, with what takes the outputs of each of its steps. */
interface Group {
  job: Job;
  requests: Request[];
}

const isRun = ({source, metadata}: CodeCell): boolean =>
  !!source.value.trim() && !hasTag(metadata, 'skip-execution');

function cellRequest(cell: CodeCell): Request | undefined {
  if (!isRun(cell)) return undefined;
  return {
    step: stepOf('cell', cell.source, hasTag(cell.metadata, 'raises-exception') || []),
    receive: (outputs) => void (cell.outputs = outputs),
  };
}

/** Puts each of `extra` after as many of `requests` as its number says. */
function interleave(requests: (Request | undefined)[], extra: [Request, number][]): Request[] {
  const places = [undefined, ...requests].map((request) => (request ? [request] : []));
  for (const [request, after] of extra) places[after]!.push(request);
  return places.flat();
}

function groupOf(
  kernel: string,
  requests: Request[],
  rest: Pick<Job, 'folder' | 'timeout'>,
): Group {
  const steps = requests.map(({step}) => step);
  return {job: {type: 'kernel', setup: {kernel}, steps, ...rest}, requests};
}

function groupsOf({folder, timeout, allowErrors}: Policy, context: Context): Group[] {
  const cells = cellsOf(context);
  const {sessions, expressions} = requestsOf(context);
  // An expression is for the notebook's kernel, unless the page has only jupyter-sphinx's.
  const inNotebook = expressions.filter(({session}) => cells.length > 0 || !session);
  const notebook = interleave(
    cells.map(cellRequest),
    inNotebook.map((one) => [one, one.cellsBefore]),
  );
  if (allowErrors) for (const {step} of notebook) step.raises = true;

  // jupyter-sphinx runs code where Sphinx was started, which is usually the docs folder.
  const limit = limitOf(context.settings.jupyterExecuteTimeout);
  const others = sessions.map((session) => {
    const own = expressions.filter((one) => cells.length === 0 && one.session?.[0] === session);
    const requests = interleave(
      session.requests,
      own.map((one) => [one, one.session![1]]),
    );
    return groupOf(session.kernel, requests, {folder: 'docs', timeout: limit});
  });
  const kernel = kernelOf(cells[0]?.language, context);
  return [groupOf(kernel, notebook, {folder, timeout}), ...others].filter(
    ({requests}) => requests.length > 0,
  );
}

function isSelfContained(groups: Group[], {trusts}: Policy, context: Context): boolean {
  const cells = cellsOf(context).filter(isRun);
  const hasOnlyCells = groups.flatMap(({requests}) => requests).length === cells.length;
  if (trusts === 'none' || !hasOnlyCells) return false;
  // Many cells rightly give no output, and those still have the count that Jupyter gave them.
  const haveRun = cells.every(({outputs, count}) => outputs.length > 0 || count !== undefined);
  return cells.some(({outputs}) => outputs.length > 0) && (trusts === 'any' || haveRun);
}

/** A page may have several kernels, and the outputs of each refer to its own widgets. */
function addWidgets(saved: unknown, context: Context): void {
  if (!saved) return;
  const notebook = notebookOf(context);
  const [before, added] = [notebook.widgets, saved].map((one) =>
    asRecord(asRecord(one)[widgetType]),
  );
  const state = {...asRecord(before!.state), ...asRecord(added!.state)};
  notebook.widgets = {[widgetType]: {...added, state}};
}

/** Runs once the whole page has been read, since a cell's outputs depend on all the code around it. */
export function fillCells(context: Context): void {
  if (cellsOf(context).length === 0 && !context.state.execution) return;
  const policy = policyOf(context);
  const groups = groupsOf(policy, context);
  const all = requestsOf(context);
  all.selfContained = all.jobs.length === 0 && isSelfContained(groups, policy, context);
  for (const {job, requests} of groups) {
    const result = resultOf(job, context);
    if (!result) continue;
    const language = asText(asRecord(result.metadata.language_info).name)?.toLowerCase();
    addWidgets(result.metadata.widgets, context);
    result.steps.forEach(({outputs}, step) => requests[step]!.receive(outputs, language));
  }
}

export function fillPlaceholders(root: Root, {state}: Context): void {
  const placeholders = state.execution?.placeholders;
  if (placeholders?.size) rewrite(root, (node) => placeholders.get(node)?.());
}
