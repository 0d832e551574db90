/** The steps that need the whole page, in order. They run once its directives and roles have. */
import type {Root} from 'mdast';
import {limitDepth} from '../depth.js';
import {limitCode} from '../long-code.js';
import type {Reader} from '../reader.js';
import {fillInWordCounts} from '../resources/word-count.js';
import type {Scope} from '../types.js';
import {checkAddresses} from './addresses.js';
import {finishMarkups, stagesOf} from './extensions.js';
import {placeFootnotes} from './footnotes.js';
import {settleHeadings} from './headings.js';
import {settleLeftovers} from './leftovers.js';
import {linkify} from './linkify.js';
import {convertHtml} from './raw-html.js';
import {applyTypography} from './typography.js';

export function transformPage(root: Root, reader: Reader, page: Scope): void {
  const {settings, environment} = reader;
  const stage = stagesOf(root, reader, page);
  finishMarkups(root, reader, page);
  stage('split');
  stage('regroup');
  stage('add');

  const types = settleLeftovers(root, reader, page);
  settleHeadings(root, reader, page);
  stage('blocks');
  if (environment.site && types.has('html')) convertHtml(root, reader, page);
  if (reader.uses('linkify') && reader.mayHaveUrls) linkify(root, reader);
  stage('text');
  if (types.has('footnoteDefinition') || types.has('footnoteReference'))
    placeFootnotes(root, reader);
  applyTypography(root, reader);
  if (reader.countsWords) fillInWordCounts(root, settings.wordsPerMinute);
  stage('end');

  limitDepth(root.children, reader);
  limitCode(root.children, reader);
  checkAddresses(root, reader);
}
