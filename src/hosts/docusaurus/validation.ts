/** Sets aside the front matter that Docusaurus would stop the build for. */
import {createRequire} from 'node:module';
import {requireHere} from '../../base/files/libraries.js';
import {asRecord, asString, isRecord} from '../../base/settings/data.js';
import type {ContentKind} from './content-folders.js';
import {isRoutable} from './slugs.js';

type Data = Record<string, unknown>;
type Validate = (data: Data) => unknown;

const validatorNames = {
  docs: 'validateDocFrontMatter',
  blog: 'validateBlogPostFrontMatter',
  pages: 'validatePageFrontMatter',
};

/** The content plugin's own validation. Under pnpm, only the preset can see a plugin that it brings. */
function validatorOf(kind: ContentKind, siteDir: string): Validate | undefined {
  const name = `@docusaurus/plugin-content-${kind}/lib/frontMatter.js`;
  const fromSite = (id: string): string => requireHere.resolve(id, {paths: [siteDir]});
  const ways = [
    () => fromSite(name),
    () => createRequire(fromSite('@docusaurus/preset-classic')).resolve(name),
  ];
  for (const resolve of ways) {
    try {
      return (requireHere(resolve()) as Record<string, Validate>)[validatorNames[kind]];
    } catch {
      continue;
    }
  }
  return undefined;
}

/** The keys that the validation rejects. It prints its complaint before it throws, so the log is muted. */
function rejectedKeys(data: Data, validate: Validate): string[] {
  const {error: print} = console;
  console.error = () => {};
  try {
    validate(data);
    return [];
  } catch (error) {
    const {details = []} = error as {details?: {path: string[]}[]};
    // The one rule about the whole of the front matter forbids `draft` together with `unlisted`.
    return details.map(({path: [key = 'unlisted']}) => key);
  } finally {
    console.error = print;
  }
}

/** Docusaurus makes a tag's URL from its letters and digits, unless the tag has a `permalink`. */
function hasRoute(tag: unknown): boolean {
  if (isRecord(tag)) return isRoutable(`/${String(tag.permalink).replace(/^\//, '')}`);
  const label = asString(tag) ?? '';
  return /[\p{L}\p{N}]/u.test(label) && Buffer.byteLength(label) <= 120;
}

/** YAML's aliases can make a value that holds itself, and Docusaurus saves front matter as JSON. */
function isJson(value: unknown): boolean {
  try {
    JSON.stringify(value);
    return true;
  } catch {
    return false;
  }
}

const without = (data: Data, keys: string[]): Data =>
  Object.fromEntries(Object.entries(data).filter(([key]) => !keys.includes(key)));

/** MyST's tools allow these forms, so they are accepted on every MyST page. */
export function normalized(data: Data): Data {
  const result = {...data};
  for (const key of ['keywords', 'tags']) {
    const value = result[key];
    if (typeof value === 'string') result[key] = value.split(/\s*[,;]\s*/).filter(Boolean);
  }
  const isUnusable = (key: string): boolean =>
    typeof data[key] === 'boolean' ||
    (typeof data[key] === 'object' && !(data[key] instanceof Date && key !== 'image'));
  return without(result, [
    ...['keywords', 'tags'].filter((key) => data[key] === null),
    ...['title', 'description', 'image'].filter(isUnusable),
    ...Object.keys(data).filter((key) => data[key] === undefined),
  ]);
}

/** Front matter that was written for another tool, without what Docusaurus cannot use. */
export function acceptable(data: Data, kind: ContentKind | undefined, siteDir: string): Data {
  if (Object.keys(data).length === 0) return data;
  const {id, slug, tags, last_update: update} = data;
  // These pass the validation, and fail when Docusaurus uses them.
  const fails = {
    id: /[/\\"]|^\.\.?$/.test(asString(id) ?? ''),
    slug: slug !== undefined && !isRoutable(asString(slug) ?? '?'),
    last_update: Number.isNaN(new Date((asRecord(update).date ?? 0) as string).getTime()),
  };
  let result = without(data, [
    ...Object.entries(fails).flatMap(([key, isFailing]) => (isFailing ? [key] : [])),
    ...Object.keys(data).filter((key) => !isJson(data[key])),
  ]);
  if (Array.isArray(tags) && result.tags) result.tags = tags.filter(hasRoute);
  for (const key of ['title', 'description']) {
    // YAML reads `2024-05-01` as a date, which Docusaurus would spell out with a time and a zone.
    if (result[key] instanceof Date)
      result[key] = result[key].toJSON().replace(/T00:00:00.000Z/, '');
  }

  const validate = kind && validatorOf(kind, siteDir);
  // Some rules run only when the others pass.
  for (let round = 0; validate && round < 3; round++) {
    const rejected = rejectedKeys(result, validate);
    if (rejected.length === 0) break;
    result = without(result, rejected);
  }
  return result;
}
