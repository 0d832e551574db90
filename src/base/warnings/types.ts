import type {DeclaredWarnings} from '../declarations.js';
import type {Origin} from '../tree/nodes.js';

export type WarningType = keyof DeclaredWarnings;

export interface Warning extends Origin {
  type: WarningType;
  message: string;
}

export type Warn = (type: WarningType, message: string, origin: Origin) => void;

/** A `Warn` that adds to `list`. */
export const collectInto =
  (list: Warning[]): Warn =>
  (type, message, {file, line}) => {
    list.push({type, message, file, line});
  };

export const messageOf = (error: unknown): string =>
  error instanceof Error ? error.message : String(error);

/** Whether an error is a bug in the code that threw it. Bad input is refused with a plain `Error`. */
export const isBug = (error: unknown): boolean =>
  /^(Type|Range|Reference)Error$/.test(String((error as Error | undefined)?.name));

/** The message of a warning of the type `internal`. */
export const bugMessage = (what: string, error: unknown): string =>
  `${what} failed: ${messageOf(error)}; this is a fault in docusaurus-myst, so please report it`;
