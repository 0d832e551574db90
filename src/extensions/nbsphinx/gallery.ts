/** Galleries: links to pages, each with a picture from its outputs. */
import path from 'node:path';
import picomatch from 'picomatch';
import type {Node} from 'unist';
import {asRecord, asString} from '../../base/settings/data.js';
import {component, element, link} from '../../base/tree/build.js';
import {byName} from '../../base/tree/names.js';
import type {Asset, Content, MystToctree, ToctreeEntry} from '../../base/tree/nodes.js';
import {isExternal} from '../../base/tree/urls.js';
import type {Context, FolderFacts, PageFacts, QueryAnswers} from '../../core/extension/index.js';
import {cellsOf, hasTag, imageTypeOf, storeImage, type Metadata} from '../notebooks/index.js';
import {staticAssets} from '../static-files/index.js';

export interface MystGallery
  extends Node, Pick<MystToctree, 'caption' | 'glob' | 'reversed' | 'origin'> {
  type: 'mystGallery';
  entries: ToctreeEntry[];
  /** Whether its pages are in no toctree, which would warn of those that are missing. */
  onlyLinks: boolean;
}

declare module 'mdast' {
  interface RootContentMap {
    mystGallery: MystGallery;
  }
}

export interface Thumbnail {
  image?: Asset | string;
  tooltip?: string;
}

/** A gallery also puts its pages below this one, as a toctree does, unless it is only of links. */
export function galleryOf(toctree: MystToctree, onlyLinks: boolean): Content[] {
  const {entries = [], caption, glob, reversed, hidden, origin} = toctree;
  const gallery: MystGallery = {
    type: 'mystGallery',
    entries,
    caption,
    glob,
    reversed,
    onlyLinks,
    origin,
  };
  return [...(onlyLinks ? [] : [{...toctree, hidden: true}]), ...(hidden ? [] : [gallery])];
}

function fromSettings(name: string, context: Context): Asset | string | undefined {
  const {nbsphinxThumbnails: all} = context.settings;
  const pattern = Object.hasOwn(all, name)
    ? name
    : Object.keys(all).find((glob) => glob && picomatch.isMatch(name, glob));
  const url = pattern && all[pattern];
  return url && (isExternal(url) ? url : staticAssets(url.replace(/^_static\//, ''), context)[0]);
}

/** The picture of the cell that is marked, or else the one that the settings name, or else the last. */
export function thumbnailOf(name: string, context: Context): Thumbnail | undefined {
  const imageOf = (output: Metadata | undefined): Asset | undefined => {
    const data = asRecord(output?.data);
    const type = imageTypeOf(data);
    return type ? storeImage(data, type, context.store) : undefined;
  };
  const key = 'nbsphinx-thumbnail';
  const cells = cellsOf(context);
  const marked = cells.find(({metadata}) => key in metadata || hasTag(metadata, key));
  const {'output-index': index = -1, tooltip} = asRecord(marked?.metadata[key]);
  const last = cells
    .flatMap(({outputs}) => outputs)
    .findLast(({data}) => imageTypeOf(asRecord(data)));
  const image =
    imageOf(marked?.outputs.at(Number(index))) ?? fromSettings(name, context) ?? imageOf(last);
  return image || tooltip ? {image, tooltip: asString(tooltip)} : undefined;
}

function item(url: string, title: string, {image, tooltip}: Thumbnail = {}): Content {
  const picture = image ? element('img', {src: image, alt: '', loading: 'lazy'}) : element('span');
  const shown = link(url, [picture, element('span', {}, title)]);
  return element('li', {}, {...shown, title: tooltip, data: {resolved: true}});
}

function itemsOf(
  gallery: MystGallery,
  home: PageFacts<Thumbnail>,
  {pages, pageAt, warn}: FolderFacts<Thumbnail>,
): Content[] {
  const listed = new Set([home]);
  return gallery.entries.flatMap(({target, title, line}) => {
    if (isExternal(target)) return item(target, title ?? target);
    const name = path.posix.join(
      target.startsWith('/') ? '.' : path.posix.dirname(home.name),
      target,
    );
    const found =
      gallery.glob && /[*?[]/.test(target)
        ? pages.filter((page) => !listed.has(page) && picomatch.isMatch(page.name, name))
        : [pageAt(target, home) ?? []].flat();
    if (found.length === 0 && gallery.onlyLinks)
      warn('xref_missing', `the gallery has no page "${target}"`, {...gallery.origin, line});
    for (const page of found) listed.add(page);
    return found
      .toSorted(byName)
      .map((page) => item(page.url, title ?? page.title, page.collected));
  });
}

export function fillGalleries(folder: FolderFacts<Thumbnail>): QueryAnswers {
  const answers = new Map<Content, Content[]>();
  for (const page of folder.pages) {
    for (const node of page.queries) {
      if (node.type !== 'mystGallery') continue;
      const items = itemsOf(node, page, folder);
      const list = element('ul', {}, node.reversed ? items.reverse() : items);
      answers.set(node, [component('Gallery', {}, list, {caption: node.caption})]);
    }
  }
  return answers;
}
