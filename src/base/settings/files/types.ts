import type {Settings} from '../../declarations.js';
import type {Warning} from '../../warnings/types.js';
import type {SettingsFile} from '../project.js';

export interface SettingsWarning extends Warning {
  /** The plugin option that the warning recommends. The warning is dropped once the site sets it. */
  option?: keyof Settings;
}

/** What a settings file says of the site as a whole, from which `init` writes a new one. */
export interface SiteFacts {
  title?: string;
  url?: string;
  /** The logo and the favicon are paths from the docs folder. */
  logo?: string;
  favicon?: string;
  /** From the old path of a page to its new one, both from the docs folder. */
  redirects?: Record<string, string>;
  /** When the tool builds only the files that it lists, these patterns match them. */
  include?: string[];
}

export interface ProjectSettings extends SettingsFile {
  site: SiteFacts;
}

/** What the reader for one tool finds, besides what it adds to its `Reading`. */
export type Findings = Omit<ProjectSettings, 'tool' | 'files' | 'settings' | 'warnings'>;
