/** What the directives and roles of a page have asked to have run, in the order of the page. */
import type {Content, Source} from '../../../base/tree/nodes.js';
import type {Context} from '../../../core/extension/index.js';
import type {Output, Result, Step} from '../jobs.js';
import type {Plan, Stored} from '../status.js';

export interface Request {
  step: Step;
  /** Takes the outputs of the step, when those of its whole job are stored. */
  receive(outputs: Output[], language: string | undefined): void;
}

/** The `jupyter-execute` directives that share a kernel. */
export interface Session {
  kernel: string;
  requests: Request[];
  /** The number of the next line of code, for `jupyterSphinxContinueLinenos`. */
  line: number;
}

export interface Expression extends Request {
  /** How many of the page's notebook cells stand before it. */
  cellsBefore: number;
  /** The session that it stands in, and how many requests that had. */
  session?: [session: Session, requestsBefore: number];
}

interface Requests extends Pick<Plan, 'jobs' | 'selfContained' | 'showsTimes'> {
  /** For each job, its result if it has one. */
  results: (Result | undefined)[];
  stored?: Stored;
  /** The stored results that no job has taken. */
  unused: Result[];
  sessions: Session[];
  expressions: Expression[];
  /** The nodes that hold a place until outputs are known, each with what makes its content. */
  placeholders: Map<Content, () => Content[]>;
}

declare module '../../../base/declarations.js' {
  interface PageState {
    execution?: Requests;
  }
}

export const requestsOf = ({state}: Context): Requests =>
  (state.execution ??= {
    jobs: [],
    results: [],
    unused: [],
    selfContained: false,
    showsTimes: false,
    sessions: [],
    expressions: [],
    placeholders: new Map(),
  });

/** Blank lines around the code are no part of it, so a change to them runs nothing. */
export function stepOf(kind: string, {value, file, line}: Source, raises: Step['raises']): Step {
  const blank = /^\s*\n/.exec(value)?.[0] ?? '';
  const origin = {file, line: line + blank.split('\n').length - 1};
  return {kind, code: value.slice(blank.length).trimEnd(), origin, raises};
}
