/** Pastes the values that other pages have glued. */
import path from 'node:path';
import {pathFrom, stemOf} from '../../base/files/paths.js';
import {suggestion} from '../../base/tree/names.js';
import type {Content} from '../../base/tree/nodes.js';
import {
  placedElsewhere,
  type FolderFacts,
  type PageFacts,
  type QueryAnswers,
} from '../../core/extension/index.js';
import type {Glued, MystGlue} from './nodes.js';
import {missing, pasteAny, pasteText} from './values.js';

type Values = Record<string, Glued>;
type Page = PageFacts<Values>;

const has = ({collected = {}}: Page, key: string): boolean => Object.hasOwn(collected, key);

function answer(node: MystGlue, page: Page, folder: FolderFacts<Values>): Content[] {
  const {pages, warn} = folder;
  const {key, doc, form} = node;
  const name =
    doc && path.posix.join(doc.startsWith('/') ? '.' : path.posix.dirname(page.name), doc);
  const named = name ? pages.find((one) => one.name === name || one.name === stemOf(name)) : page;
  if (!named) return missing(node, `there is no notebook "${doc}" to take "${key}" from`, warn);

  // Before MyST-NB 0.14, a key needed no path. Such books keep their values, and are told what to add.
  const owners = doc ? [named] : pages;
  const owner = form === 'any' || form === 'text' ? owners.find((one) => has(one, key)) : undefined;
  if (!owner) {
    const remedy = named.collected
      ? suggestion(key, Object.keys(named.collected))
      : '; it has no glued values in its stored outputs';
    return missing(node, `${doc ? `"${doc}"` : 'this page'} has not glued "${key}"${remedy}`, warn);
  }
  if (!doc) {
    const from = pathFrom(path.dirname(page.file), owner.file);
    const remedy = node.place === 'block' ? `add ":doc: ${from}"` : `write "${from}::${key}"`;
    warn('glue', `"${key}" is glued in another page; ${remedy}`, node.origin);
  }
  const value = owner.collected![key]!;
  return form === 'text'
    ? pasteText(node, value.text, warn)
    : placedElsewhere(pasteAny(node, value), owner, folder);
}

export function pasteOtherValues(folder: FolderFacts<Values>): QueryAnswers {
  const answers = new Map<Content, Content[]>();
  for (const page of folder.pages) {
    for (const node of page.queries)
      if (node.type === 'mystGlue') answers.set(node, answer(node, page, folder));
  }
  return answers;
}
