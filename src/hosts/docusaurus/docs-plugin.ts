/**
 * Listens in on the docs plugin, which has no hooks. A site may call that plugin from a function or
 * module of its own, and then the site's config does not show the options that it is given.
 */
import {isRecord} from '../../base/settings/data.js';
import {fromDocusaurus} from './modules.js';

export interface DocsOptions {
  id: string;
  path: string;
}

export interface DocsVersion {
  versionName: string;
  contentPath: string;
  contentPathLocalized?: string;
}

interface DocFile {
  /** Its path from the docs folder. */
  source: string;
}

type Call = (...args: unknown[]) => unknown;

/** The function behind each of our wrappers, so that a site that is loaded again wraps it only once. */
const originals = new WeakMap<Call, Call>();

function exportsOf(file: string, siteDir: string): Record<string, unknown> {
  try {
    return fromDocusaurus(`@docusaurus/plugin-content-docs/lib/${file}`, siteDir);
  } catch {
    // A site need not have the docs plugin.
    return {};
  }
}

function wrap(owner: unknown, name: string, wrapperOf: (original: Call) => Call): void {
  if (!isRecord(owner) || typeof owner[name] !== 'function') return;
  const original = originals.get(owner[name] as Call) ?? (owner[name] as Call);
  const wrapper = wrapperOf(original);
  originals.set(wrapper, original);
  owner[name] = wrapper;
}

/** Surrounds the search for the pages of each version of each docs instance, before any page is read. */
export function aroundVersionSearch(
  siteDir: string,
  listener: (
    version: DocsVersion,
    options: DocsOptions,
    search: () => Promise<DocFile[]>,
  ) => Promise<DocFile[]>,
): void {
  wrap(
    exportsOf('docs.js', siteDir),
    'readVersionDocs',
    (original) =>
      (...args) =>
        listener(
          args[0] as DocsVersion,
          args[1] as DocsOptions,
          () => original(...args) as Promise<DocFile[]>,
        ),
  );
}

/** Surrounds the copying of the docs folder by `docusaurus docs:version`. */
export function aroundVersionCut(
  siteDir: string,
  listener: (versionName: string, options: DocsOptions, cut: () => unknown) => Promise<void>,
): void {
  const cli = exportsOf('cli.js', siteDir);
  // Older releases export the command by name.
  wrap(
    cli.default ?? cli,
    'cliDocsVersionCommand',
    (original) =>
      (...args) =>
        listener(args[0] as string, args[1] as DocsOptions, () => original(...args)),
  );
}
