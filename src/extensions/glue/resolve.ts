/** Pastes the values that other pages have glued. */
import path from 'node:path';
import {pathFrom} from '../../base/files/paths.js';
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

function answer(
  node: MystGlue,
  page: Page,
  folder: FolderFacts<Values>,
  reported: Set<Page>,
): Content[] {
  const {pages, warn} = folder;
  const {key, doc, form} = node;
  const named = doc ? folder.pageAt(doc, page) : page;
  if (!named) return missing(node, `there is no notebook "${doc}" to take "${key}" from`, warn);

  // Before MyST-NB 0.14, a key needed no path. Such books keep their values, and are told what to add.
  const owners = doc ? [named] : pages;
  const owner = form === 'any' || form === 'text' ? owners.find((one) => has(one, key)) : undefined;
  if (!owner) {
    const subject = doc ? `"${doc}"` : 'this page';
    if (named.collected)
      return missing(
        node,
        `${subject} has not glued "${key}"${suggestion(key, Object.keys(named.collected))}`,
        warn,
      );
    // A notebook that has not been run lacks all of its values, which is one fault and not many.
    const message = `${subject} has no glued values in its outputs, so "${key}" and any others are missing; if its code has not been run, run "docusaurus-myst execute"`;
    const isFirst = !reported.has(named);
    reported.add(named);
    return missing(node, message, isFirst ? warn : () => {});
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
    const reported = new Set<Page>();
    for (const node of page.queries)
      if (node.type === 'mystGlue') answers.set(node, answer(node, page, folder, reported));
  }
  return answers;
}
