/** What can be done only when the whole page has been expanded, in order. */
import type {Root} from 'mdast';
import type {Content} from '../../../base/tree/nodes.js';
import {rewrite, walk} from '../../../base/tree/walk.js';
import {linkScaledImages} from '../../../extensions/figures/scaled-images.js';
import {metaFromSettings} from '../../../extensions/meta/meta.js';
import {applyAbbreviations, applyMystmd} from '../../../extensions/mystmd/index.js';
import {isSparse, markdownTable} from '../../../extensions/tables/table.js';
import {finishBooks} from '../../../extensions/theorems/index.js';
import {limitDepth} from '../depth.js';
import {contextOf} from '../expand/context.js';
import type {Reader} from '../reader.js';
import {markdownImage} from '../resources/images.js';
import {markdownLink} from '../resources/links.js';
import {fillIn, substitutionReference} from '../resources/substitution.js';
import {fillInWordCounts} from '../resources/word-count.js';
import type {Scope} from '../types.js';
import {checkAddresses} from './addresses.js';
import {placeFootnotes} from './footnotes.js';
import {settleHeadings} from './headings.js';
import {followDefinition} from './link-references.js';
import {linkify} from './linkify.js';
import {convertHtml} from './raw-html.js';
import {applyTypography} from './typography.js';

export function finishPage(root: Root, reader: Reader, page: Scope): void {
  const {settings, environment} = reader;
  const context = contextOf(reader, page, {file: page.file, line: 1});

  if (reader.rst) finishRst(root, reader, page);
  finishBooks(root, context);
  if (settings.dialect === 'mystmd') applyMystmd(root, context);
  const types = settleLeftovers(root, reader, page);
  settleHeadings(root, reader, page);
  if (settings.htmlScaledImageLink) linkScaledImages(root);
  if (environment.site && types.has('html')) convertHtml(root, reader, page);
  if (reader.uses('linkify') && reader.mayHaveUrls) linkify(root, reader);
  applyAbbreviations(root, context);
  if (types.has('footnoteDefinition') || types.has('footnoteReference'))
    placeFootnotes(root, reader);
  applyTypography(root, reader);
  if (reader.countsWords) fillInWordCounts(root, settings.wordsPerMinute);
  root.children.push(...metaFromSettings(context));
  limitDepth(root.children, reader);
  checkAddresses(root, reader);
}

/** reStructuredText gives its links only now, when it knows all of its targets. */
function finishRst(root: Root, reader: Reader, page: Scope): void {
  const before = new Set<Content>();
  walk(root.children, (node) => before.add(node));
  reader.rst!.finish(root, contextOf(reader, page, {file: page.file, line: 1}));
  rewrite(root, (node) => {
    const scope = reader.scopes.get(node) ?? page;
    if (node.type === 'mystSubstitution') {
      return substitutionReference(node.value, {
        reader,
        scope,
        origin: reader.originOf(node, scope),
      });
    }
    if (before.has(node)) return undefined;
    if (node.type === 'link') return [markdownLink(node, reader, scope)];
    return node.type === 'image' ? [markdownImage(node, reader, scope)] : undefined;
  });
}

/** Gives the types of node that the page has, so that later steps can be skipped. */
function settleLeftovers(root: Root, reader: Reader, page: Scope): Set<string> {
  const types = new Set<string>();
  rewrite(root, (node) => {
    types.add(node.type);
    if (node.type === 'mystComment') return [];
    if (node.type === 'table' && isSparse(node)) return [markdownTable(node)];
    if (node.type === 'linkReference' || node.type === 'imageReference') {
      return followDefinition(node, reader, page);
    }
    if (reader.settings.substituteInCode && (node.type === 'code' || node.type === 'inlineCode')) {
      node.value = fillIn(node.value, {reader, scope: page, origin: reader.originOf(node)});
    }
    return undefined;
  });
  return types;
}
