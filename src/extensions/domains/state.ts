/** What the built-in directives leave for later ones, and for roles. */
import type {RoleSpec} from '../../core/extension/directives.js';

declare module '../../core/extension/directives.js' {
  interface PageState {
    /** Set by `highlight`. */
    highlight?: {language: string; linenoThreshold?: number};
    /** The module and classes that Python names are read in. */
    python?: {module?: string; classes: string[]};
    /** Set by `program`, with dashes for spaces. */
    program?: string;
    /** Set by `default-domain`. */
    domain?: string;
    /** For `js`, `c` and `cpp`: the names around the current place, outermost first. */
    scopes?: Record<string, string[]>;
    /** Made by `role`. */
    roles?: Map<string, RoleSpec>;
    /** Set by `default-role`. */
    defaultRole?: string;
  }
}
