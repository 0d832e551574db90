/** What a page asks to have run, and what comes of running it. All of it is plain JSON. */
import type {Origin} from '../../base/tree/nodes.js';

/** One of nbformat's outputs: `stream`, `display_data`, `execute_result` or `error`. */
export type Output = Record<string, unknown>;

export interface Step {
  /** `cell` or `expression` for a kernel, `command` for a program, `object` for Python. */
  kind: string;
  code: string;
  /** Where the first line of the code stands. */
  origin: Origin;
  /** The names of the errors that the step may raise, or `true` for any. */
  raises: true | string[];
}

/** Steps that run in order and share their state, as the cells of one kernel do. */
export interface Job {
  /** Chooses the runner: `kernel`, `program` or `python`. */
  type: string;
  /** Whatever decides the outputs apart from the steps, such as the kernel's name. */
  setup: Record<string, string>;
  steps: Step[];
  /** The working folder: the page's own, the docs folder, or a new and empty one. */
  folder: 'page' | 'docs' | 'temporary';
  /** The seconds that one step may take. */
  timeout?: number;
  /** How a job of the type `python` is run. */
  python?: PythonDetails;
}

export interface PythonDetails {
  /** A file that defines `describe(name, setup)`, whose result must fit in JSON. */
  script: string;
  /** A module by which to tell the right Python from others. */
  needs: string;
  /** Folders to import from, before those of the environment. */
  paths: string[];
  /** The modules that are imported as mocks. */
  mocks: string[];
}

/** A job that has run. Its type, setup and steps say which job of a page it answers. */
export interface Result extends Pick<Job, 'type' | 'setup'> {
  steps: (Pick<Step, 'kind' | 'code'> & {outputs: Output[]})[];
  /** For a kernel, a part of a notebook's metadata: `language_info` and `widgets`. */
  metadata: Record<string, unknown>;
  /** When it ran, in UTC, and for how long. Kept only for projects that show `nb-exec-table`. */
  ran?: {at: string; seconds: number};
}

export interface Surroundings {
  /** The working folder. */
  cwd: string;
  /** The folder from which to look upwards for the project's tools. */
  home: string;
  signal: AbortSignal;
  /** Called as each step starts, with its index. */
  onStep(index: number): void;
}

/** Rejects with a `Failure`, or with the signal's reason. Either way it leaves no process behind. */
export type Runner = (job: Job, surroundings: Surroundings) => Promise<Result>;

/** Why a job could not be finished, in words for the writer of the page. */
export class Failure extends Error {
  constructor(
    message: string,
    readonly origin: Origin,
    /** A traceback, a log or a remedy, to be printed under the message. */
    readonly details = '',
  ) {
    super(message);
  }
}

export const isError = (output: Output): boolean => output.output_type === 'error';

/** The first error among the outputs that the step is not allowed to raise. */
export const forbiddenError = ({raises}: Step, outputs: Output[]): Output | undefined =>
  raises === true
    ? undefined
    : outputs.find((output) => isError(output) && !raises.includes(String(output.ename)));

/** The key under which a notebook's metadata has the state of its widgets. */
export const widgetType = 'application/vnd.jupyter.widget-state+json';
