/** Prints warnings, each once. */
import {formatWarning} from '../../base/warnings/report.js';
import type {Warning} from '../../base/warnings/types.js';
import {fromDocusaurus} from './modules.js';

/**
 * The warnings that have been printed. They outlive a plugin, since a build loads the site once for
 * each locale.
 */
let shown = new Set<string>();

type Logger = Record<'info' | 'warn', (text: string) => void>;

/** In Docusaurus 3.2 the logger is the whole module, and later it is the default export. */
export function loggerOf(siteDir: string): Logger {
  const loaded = fromDocusaurus<Logger & {default?: Logger}>('@docusaurus/logger', siteDir);
  return loaded.default ?? loaded;
}

export class Reporter {
  isPaused = false;

  constructor(
    private readonly siteDir: string,
    private readonly warningsAsErrors: boolean,
  ) {}

  /** Prints those of the site's warnings that are new. Throws when they are to stop a build. */
  report(warnings: Warning[]): void {
    if (this.isPaused) return;
    const isBuild = process.env.NODE_ENV === 'production';
    const lines = warnings.map((warning) => formatWarning(warning));
    const fresh = lines.filter((line) => !shown.has(line));
    // While a site is served, a fault that is mended and made again is news again.
    shown = new Set(isBuild ? [...shown, ...fresh] : lines);
    if (fresh.length > 0) {
      loggerOf(this.siteDir).warn(
        `MyST has ${fresh.length} ${fresh.length === 1 ? 'warning' : 'warnings'}:\n${fresh.join('\n')}`,
      );
    }
    if (isBuild && this.warningsAsErrors && lines.length > 0) {
      throw new Error(
        'docusaurus-myst: there are MyST warnings, and the option "warningsAsErrors" is set.',
      );
    }
  }
}
