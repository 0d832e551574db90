/** What the parts of the plugin share for one locale of one site. */
import path from 'node:path';
import type {LoadContext} from '@docusaurus/types';
import type {ListedPage} from '../../core/site/listing.js';
import type {Options} from '../../core/site/options.js';
import {Site} from '../../core/site/site.js';
import {registryFor} from '../registry.js';
import {addressOf} from './address.js';
import {ContentFolders} from './content-folders.js';
import {listener} from './inspect.js';
import {Memo} from './memo.js';
import {Reporter} from './report.js';
import type {SidebarItem} from './sidebar-item.js';
import {siteMarkdownOf} from './site-markdown.js';
import {Stamps} from './stamps.js';

export interface State {
  context: LoadContext;
  site: Site;
  folders: ContentFolders;
  stamps: Stamps;
  reporter: Reporter;
  /** The docs folders whose sidebar comes from `sidebarItemsGenerator`. */
  toctreeSidebars: Set<string>;
  listed: Memo<ListedPage[]>;
  sidebars: Memo<SidebarItem[] | undefined>;
}

let latest: State | undefined;

/**
 * Docusaurus calls the sidebar generator without going through the plugin, so that finds the site's
 * state here.
 */
export const currentSiteState = (): State | undefined => latest;

const linked = new Map<string, State>();
const keyOf = ({context}: State): string => `${context.i18n.currentLocale} ${context.siteDir}`;

/**
 * Finds the newest state of a site. An edit to the config makes a new plugin, while the bundler
 * keeps the first one's loader.
 */
export const successorOf = (state: State): State => linked.get(keyOf(state)) ?? state;

export function markLinked(state: State): void {
  // Locales are built one after another, and an earlier one's pages need not stay in memory.
  linked.clear();
  linked.set(keyOf(state), state);
}

export function createState(context: LoadContext, options: Options): State {
  const {siteDir, siteConfig, siteConfigPath, generatedFilesDir, i18n} = context;
  const {markdown, staticDirectories, title} = siteConfig;
  const {preprocessor} = markdown;
  const folders = new ContentFolders(context);
  const site = new Site(
    {
      options,
      registry: registryFor(options),
      folder: siteDir,
      configFile: siteConfigPath,
      title,
      staticFolders: staticDirectories.map((folder) => path.resolve(siteDir, folder)),
      address: addressOf(context),
      cacheFolder: path.join(siteDir, 'node_modules', '.cache', 'docusaurus-myst'),
      locale: i18n.currentLocale,
      language: i18n.currentLocale === i18n.defaultLocale ? undefined : i18n.currentLocale,
      strictMarkdown: markdown.format !== 'mdx',
      maintainCase: markdown.anchors?.maintainCase,
      docsFolders: () =>
        folders
          .all()
          .flatMap(({kind, root, original = root, cutFrom}) =>
            kind === 'docs' && !cutFrom ? original : [],
          ),
      preprocess:
        preprocessor && ((filePath, fileContent) => preprocessor({filePath, fileContent})),
    },
    {
      keepsTrees: !listener(),
      siteMarkdownOf: (root) => siteMarkdownOf(context, folders.of(path.join(root, 'index.md'))),
    },
  );
  latest = {
    context,
    site,
    folders,
    stamps: new Stamps(
      path.join(generatedFilesDir, 'docusaurus-myst', 'stamps', i18n.currentLocale),
    ),
    reporter: new Reporter(siteDir, options.warningsAsErrors ?? false),
    toctreeSidebars: new Set(),
    listed: new Memo(),
    sidebars: new Memo(),
  };
  return latest;
}
