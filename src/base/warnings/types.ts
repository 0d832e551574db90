import type {DeclaredWarnings} from '../declarations.js';
import type {Origin} from '../tree/nodes.js';

export type WarningType = keyof DeclaredWarnings;

/** What a page asks for and does not get. A page's name is its path from the docs folder. */
export interface Missing {
  kind: 'page' | 'file' | 'target' | 'substitution';
  name: string;
  /** The key of the inventory that a link asks, when it names one. */
  inventory?: string;
}

/** What is known of a warning besides its text. Users do not see it. */
export interface WarningDetails {
  missing?: Missing;
  /** The name by which Sphinx's `suppress_warnings` would leave it out, such as `ref.term`. */
  sphinxType?: string;
}

export interface Warning extends Origin, WarningDetails {
  type: WarningType;
  message: string;
}

export type Warn = (
  type: WarningType,
  message: string,
  origin: Origin,
  details?: WarningDetails,
) => void;

/** A `Warn` that adds to `list`. */
export const collectInto =
  (list: Warning[]): Warn =>
  (type, message, {file, line}, details) => {
    list.push({type, message, file, line, ...details});
  };

export const messageOf = (error: unknown): string =>
  error instanceof Error ? error.message : String(error);

/** Whether an error is a bug in the code that threw it. Bad input is refused with a plain `Error`. */
export const isBug = (error: unknown): boolean =>
  /^(Type|Range|Reference)Error$/.test(String((error as Error | undefined)?.name));

/** The message of a warning of the type `internal`. */
export const bugMessage = (what: string, error: unknown): string =>
  `${what} failed: ${messageOf(error)}; this is a bug in its code and not a fault of the page, so please report it`;
