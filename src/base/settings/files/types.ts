import type {Settings} from '../../declarations.js';
import type {Warning} from '../../warnings/types.js';
import type {SettingsFile} from '../project.js';

export interface SettingsWarning extends Warning {
  /** The plugin option that it asks for. */
  option?: keyof Settings;
}

/** What a settings file says of the site as a whole, from which `init` writes a new one. */
export interface SiteFacts {
  title?: string;
  url?: string;
  /** Paths from the docs folder. */
  logo?: string;
  favicon?: string;
  /** From the old path of a page to its new one, both from the docs folder. */
  redirects?: Record<string, string>;
  /** Patterns of the only files that are pages, where the tool builds only those that it lists. */
  include?: string[];
}

export interface ProjectSettings extends SettingsFile {
  site: SiteFacts;
}

/** What the reader for one tool finds, besides what it adds to its `Reading`. */
export type Findings = Omit<ProjectSettings, 'tool' | 'files' | 'settings' | 'warnings'>;
