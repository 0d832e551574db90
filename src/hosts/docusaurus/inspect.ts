/** Loads a site as a build would, in each locale, and stops before bundling. */
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import type {Findings} from '../../core/site/findings.js';
import type {PageReport} from '../../core/site/site.js';
import {fromDocusaurus} from './modules.js';

export interface Inspection extends Findings {
  pages: PageReport[];
}

type Listener = (findings: Inspection) => void;

/** The key is global, since the command and the site may each have their own copy of this package. */
const key = Symbol.for('docusaurus-myst.findings');
const scope = globalThis as {[key]?: Listener};

/** While `check` inspects a site, this function takes the plugin's warnings in the place of the log. */
export const listener = (): Listener | undefined => scope[key];

interface Server {
  loadSite(params: {
    siteDir: string;
    locale?: string;
    localizePath?: boolean;
  }): Promise<{props: {i18n: {locales: string[]; currentLocale: string}}}>;
}

/** Loads a site and gives its warnings. Gives nothing when the site does not have the plugin. */
export async function inspectSite(siteDir: string): Promise<Inspection | undefined> {
  const all: Inspection[] = [];
  const generated = fs.mkdtempSync(path.join(os.tmpdir(), 'docusaurus-myst-'));
  // A site that is being served keeps its own generated files.
  Object.assign(process.env, {
    NODE_ENV: 'production',
    DOCUSAURUS_GENERATED_FILES_DIR_NAME: generated,
  });
  scope[key] = (findings) => all.push(findings);
  try {
    const {loadSite} = fromDocusaurus<Server>('./lib/server/site.js', siteDir);
    const {locales, currentLocale} = (await loadSite({siteDir})).props.i18n;
    for (const locale of locales.filter((one) => one !== currentLocale)) {
      process.env.DOCUSAURUS_CURRENT_LOCALE = locale;
      await loadSite({siteDir, locale});
    }
  } finally {
    scope[key] = undefined;
    fs.rmSync(generated, {recursive: true, force: true});
  }
  if (all.length === 0) return undefined;
  return {
    warnings: all.flatMap(({warnings}) => warnings),
    pages: [...new Map(all.flatMap(({pages}) => pages).map((page) => [page.file, page])).values()],
    files: [...new Set(all.flatMap(({files}) => files))],
  };
}
