import type {Settings} from '../../declarations.js';
import type {Missing, Warning} from '../../warnings/types.js';
import type {SettingsFile} from '../project.js';

export interface SettingsWarning extends Warning {
  /** The plugin option that the warning recommends. The warning is dropped once the site sets it. */
  option?: keyof Settings;
  /** Of all that the pages cannot find, picks what this may be the cause of. Those get no warning of their own. */
  explains?(missing: Missing[]): Missing[];
  /** Whether it is given only when it explains something. */
  needsEffect?: boolean;
}

/** What a settings file says of the site as a whole, from which `init` writes a new one. */
export interface SiteFacts {
  title?: string;
  url?: string;
  /** The logo and the favicon are paths from the docs folder. */
  logo?: string;
  favicon?: string;
  /** From the old name of a page to its new one, which may have a `#fragment`, or to the URL of another site. */
  redirects?: Record<string, string>;
}

export interface ProjectSettings extends SettingsFile {
  site: SiteFacts;
  warnings: SettingsWarning[];
  /** The names of the settings that have no effect here. */
  unread: string[];
}

/** What the reader for one tool finds, besides what it adds to its `Reading`. */
export type Findings = Omit<ProjectSettings, 'tool' | 'files' | 'settings' | 'warnings' | 'unread'>;
