/** What the built-in directives leave for later ones, and for roles. */
export {};

declare module './types.js' {
  interface PageState {
    /** Set by `highlight`. */
    highlight?: {language: string; linenoThreshold?: number};
    /** The module and classes that Python names are read in. */
    python?: {module?: string; classes: string[]};
    /** Set by `program`, with dashes for spaces. */
    program?: string;
    /** Set by `default-domain`. */
    domain?: string;
  }
}
