/** Where in a program the page's descriptions have got to, which later names are read from. */

/** The module and classes that Python names are read in. */
export interface PythonScope {
  module?: string;
  classes: string[];
}

declare module '../../base/declarations.js' {
  interface PageState {
    python?: PythonScope;
    /** Set by `program`, with dashes for spaces. */
    program?: string;
    /** For `js`, `c` and `cpp`: the names around the current place, outermost first. */
    scopes?: Record<string, string[]>;
  }
}
