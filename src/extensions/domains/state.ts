/** Where in a program the page's descriptions have got to, which later names are read from. */

/** The module and classes that Python names are read in. */
export interface PythonScope {
  module?: string;
  classes: string[];
  /** The full names of the types that the object being described names in another way. */
  typeNames?: Map<string, string>;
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
