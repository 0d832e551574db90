/** Files that the bundler copies, through the loaders that Docusaurus uses for Markdown's own. */
import path from 'node:path';
import type * as Utils from '@docusaurus/utils';
import {pathFrom} from '../files/paths.js';
import type {AssetRequest} from '../render/jsx.js';

export function assetRequests(page: string, isServer: boolean, utils: typeof Utils): AssetRequest {
  return ({asset, file}) => {
    const {loaders} = utils.getFileLoaderUtils(isServer);
    const loader =
      asset === 'image'
        ? loaders.inlineMarkdownAssetImageFileLoader
        : loaders.inlineMarkdownLinkFileLoader;
    // A bundler takes `?` and `#` for the start of a query, unless a NUL stands before them.
    const name = `./${pathFrom(path.dirname(page), file)}`.replace(/[?#]/g, '\0$&');
    // It also picks a parser by these suffixes, whatever the loader gives.
    const renamed = /\.(json|wasm|cjs)$/.test(name) ? `${name}.raw!=` : '';
    return renamed + loader + name;
  };
}
