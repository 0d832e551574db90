/** Files that the bundler copies to the site. */
import path from 'node:path';
import {fileURLToPath} from 'node:url';
import type {Gate} from '../../base/files/gate.js';
import {isFile, pathFrom} from '../../base/files/paths.js';
import type {AssetRequest} from '../../core/render/jsx.js';

const loader = fileURLToPath(new URL('asset-loader.cjs', import.meta.url));

/** A request needs a resource. A module of ours stands in for it, and the loader ignores its text. */
const resource = fileURLToPath(new URL('plugin.js', import.meta.url));

/** Only the client's compiler writes the files. */
export function assetRequests(siteDir: string, isServer: boolean): AssetRequest {
  return ({asset, file, at}) => {
    const name = Buffer.from(pathFrom(siteDir, file)).toString('hex');
    const kind = asset === 'image' ? 'image' : 'file';
    const place = at ? `&at=${Buffer.from(at).toString('hex')}` : '';
    return `!!${loader}?kind=${kind}&emit=${!isServer}&file=${name}${place}!${resource}`;
  };
}

/** A content plugin's way to name the pictures of a page's front matter, for Docusaurus to `require`. */
export type CreateAssets = (page: {filePath: string}) => Record<string, unknown>;

/** Leaves out the pictures that are missing, outside the project, or named as no request can be. */
export function gatedAssets(create: CreateAssets, gateOf: (page: string) => Gate): CreateAssets {
  return (page) => {
    const gated = (value: unknown): unknown => {
      if (Array.isArray(value)) return value.map(gated);
      if (typeof value !== 'string' || !value.startsWith('./')) return value;
      const file = path.join(path.dirname(page.filePath), value);
      const isUsable = !/[!?#]/.test(value) && isFile(file) && gateOf(page.filePath).mayRead(file);
      return isUsable ? value : undefined;
    };
    return Object.fromEntries(Object.entries(create(page)).map(([key, one]) => [key, gated(one)]));
  };
}
