/**
 * Docusaurus does not split the server's bundle. Each MyST page would carry its own copy of the components
 * that it imports, to be written by the bundler and compiled by Node once a page.
 */
import type {Plugin} from '@docusaurus/types';

type Config = Parameters<NonNullable<Plugin['configureWebpack']>>[0];

/**
 * What to add to the server's config, unless the site splits its bundle already. webpack's warm builds
 * gain nothing by it. Before 3.6, Docusaurus names no bundler.
 */
export function sharedChunk({optimization}: Config, bundler?: string): Config {
  if (bundler !== 'rspack' || optimization?.splitChunks !== false) return {};
  const shared = {name: 'myst-shared', chunks: 'async', minChunks: 3, enforce: true} as const;
  return {
    optimization: {splitChunks: {cacheGroups: {default: false, defaultVendors: false, shared}}},
  };
}
