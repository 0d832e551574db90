/** The plugin's whole life, in the order that Docusaurus goes through it. */
import path from 'node:path';
import {fileURLToPath} from 'node:url';
import type {LoadContext, Plugin} from '@docusaurus/types';
import {toPosix} from '../../base/files/paths.js';
import {findingsOf} from '../../core/site/findings.js';
import {hashOf} from '../../core/site/hash.js';
import type {Options} from '../../core/site/options.js';
import {aroundVersionCut, aroundVersionSearch} from './docs-plugin.js';
import {fillOutputs} from './execute.js';
import {wrapFrontMatter} from './front-matter.js';
import {listener} from './inspect.js';
import {listingsOf, type SiteListing} from './listings.js';
import {writeInventories} from './objects-inv.js';
import {MystRules} from './rules.js';
import {sharedChunk} from './server-chunks.js';
import {createState, markLinked} from './state.js';
import {messagesFor} from './translations.js';
import {cutVersion} from './versions.js';

const inPackage = (name: string): string =>
  fileURLToPath(new URL(`../../../${name}`, import.meta.url));

export function createPlugin(
  context: LoadContext,
  {id, ...options}: Options & {id?: string} = {},
): Plugin {
  const state = createState(context, options);
  const {site, stamps, reporter} = state;
  const rules = new MystRules(state);
  const settingsFiles = site.host.registry.settingsFiles.flatMap(({names}) => names);
  let listings: SiteListing[] | undefined;
  /** Whether the docs plugin has yet to see changed generated pages. Links to them seem broken until then. */
  let awaitsDocs = false;

  aroundVersionSearch(context.siteDir, async (version, docs, search) => {
    const folder = state.folders.addVersion(version, docs);
    site.generate(folder);
    awaitsDocs = false;
    const found = await search();
    site.checkGenerated(
      folder,
      found.map(({source}) => source),
    );
    return found;
  });
  // Content plugins call it as they load, and so each page is read.
  wrapFrontMatter(state);

  return {
    name: 'docusaurus-myst',

    extendCli: () =>
      aroundVersionCut(context.siteDir, (name, docs, cut) => cutVersion(state, name, docs, cut)),

    // After the first time, this means that one of the files below has changed.
    loadContent() {
      if (!listings) return;
      site.reset();
      if (site.generateAnew()) reporter.isPaused = awaitsDocs = true;
    },

    getPathsToWatch: () =>
      [
        ...state.folders
          .all()
          .map(({root, original = root}) => path.join(original, `{${settingsFiles.join(',')}}`)),
        ...site.files(),
      ].map(toPosix),

    async allContentLoaded({allContent}) {
      const isFirst = !listings;
      listings = listingsOf(allContent, state);
      const changed = await site.link(listings);
      const listen = listener();
      if (!listen) changed.push(...(await fillOutputs(state, listings)));
      stamps.write(
        site.stamps,
        changed,
        hashOf(listings.map((listing) => site.folderOf(listing).fingerprint)),
      );
      markLinked(state);
      reporter.isPaused = awaitsDocs;
      if (isFirst) site.store.save();
      if (listen) listen({...findingsOf(site, listings), pages: site.pages()});
      else reporter.report(site.warnings());
    },

    configureWebpack: (config, isServer, {currentBundler}) => ({
      plugins: [rules],
      ...(isServer && site.stamps.size > 0 && sharedChunk(config, currentBundler?.name)),
    }),

    postBuild: () => writeInventories(state, listings ?? []),

    getThemePath: () => inPackage('lib/theme'),
    getTypeScriptThemePath: () => inPackage('theme'),
    getClientModules: () => [inPackage('lib/theme/client/index.js')],
    getDefaultCodeTranslationMessages: () => messagesFor(context.i18n.currentLocale),
  };
}
