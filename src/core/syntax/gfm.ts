/** The parts of GitHub's Markdown that MyST has. Each slows the parser, so is added only if needed. */
import type {Root} from 'mdast';
import {gfmAutolinkLiteralFromMarkdown} from 'mdast-util-gfm-autolink-literal';
import {gfmFootnoteFromMarkdown} from 'mdast-util-gfm-footnote';
import {gfmStrikethroughFromMarkdown} from 'mdast-util-gfm-strikethrough';
import {gfmTableFromMarkdown} from 'mdast-util-gfm-table';
import {gfmTaskListItemFromMarkdown} from 'mdast-util-gfm-task-list-item';
import {gfmAutolinkLiteral} from 'micromark-extension-gfm-autolink-literal';
import {gfmFootnote} from 'micromark-extension-gfm-footnote';
import {gfmStrikethrough} from 'micromark-extension-gfm-strikethrough';
import {gfmTable} from 'micromark-extension-gfm-table';
import {gfmTaskListItem} from 'micromark-extension-gfm-task-list-item';
import type {Construct} from 'micromark-util-types';
import type {Settings} from '../../base/declarations.js';
import {limits} from '../../base/settings/limits.js';
import type {SyntaxExtension} from '../../base/settings/myst-parser.js';
import {walk} from '../../base/tree/walk.js';
import type {OnLimit} from './guards.js';
import type {Syntax} from './types.js';

/**
 * Finds the lines that may be in a table, by their numbers. The lines of one table share a count of
 * its cells.
 */
function tableLines(text: string): Map<number, {cells: number}> {
  const found = new Map<number, {cells: number}>();
  let table: {cells: number} | undefined;
  for (const [index, line] of text.split('\n').entries()) {
    if (line.trim() === '') table = undefined;
    else if (/^[ \t>|:-]+$/.test(line) && line.includes('-')) table ??= {cells: 0};
    if (!table) continue;
    found.set(index, table).set(index + 1, table);
    table.cells += line.split('|').length;
  }
  return found;
}

/** A pipe in a cell has to be escaped even inside a role, and the backslash is no part of its content. */
function unescapePipes(tree: Root): void {
  walk(tree.children, (table) => {
    if (table.type !== 'table') return true;
    walk(table.children, (node) => {
      if (node.type === 'mystRole' || node.type === 'mystSubstitution')
        node.value = node.value.replaceAll('\\|', '|');
    });
    return false;
  });
}

/**
 * Tries GitHub's tables only on lines where one may be. Otherwise micromark reads every line of
 * prose twice.
 */
function tables(text: string, onLimit: OnLimit): Syntax[] {
  const lines = tableLines(text);
  if (lines.size === 0) return [];
  const table = gfmTable().flow!.null as Construct;
  const refused = new Set<object>();
  const tokenize: Construct['tokenize'] = function (effects, ok, nok) {
    const {line} = this.now();
    const found = lines.get(line);
    if (!found || refused.has(found)) return nok;
    if (found.cells <= limits.tableCells) return table.tokenize.call(this, effects, ok, nok);
    refused.add(found);
    onLimit(`more than ${limits.tableCells} cells in one table; it is plain text`, line);
    return nok;
  };
  const tree = {...gfmTableFromMarkdown(), transforms: text.includes('\\|') ? [unescapePipes] : []};
  return [{tokens: {flow: {null: {...table, tokenize}}}, tree}];
}

export function gfm(
  text: string,
  {settings, githubLinks}: {settings: Settings; githubLinks?: boolean},
  onLimit: OnLimit,
): Syntax[] {
  const on = (name: SyntaxExtension): boolean =>
    settings.gfmOnly || settings.enableExtensions.includes(name);
  const used: Syntax[] = [];
  if (text.includes('|')) used.push(...tables(text, onLimit));
  if (text.includes('[^')) used.push({tokens: gfmFootnote(), tree: gfmFootnoteFromMarkdown()});
  if (on('strikethrough') && text.includes('~')) {
    const tokens = gfmStrikethrough({singleTilde: settings.strikethroughSingleTilde});
    used.push({tokens, tree: gfmStrikethroughFromMarkdown()});
  }
  if (on('tasklist') && /\[[ xX]\]/.test(text)) {
    used.push({tokens: gfmTaskListItem(), tree: gfmTaskListItemFromMarkdown()});
  }
  const bareLink = githubLinks
    ? /(?<!\]\()https?:\/\/|(?<!\/)www\.|\w@\w/i
    : /(?<![(<])https?:\/\/|(?<!\/)www\.|\w@\w/i;
  if ((on('linkify') || on('gfm_autolink')) && bareLink.test(text)) {
    // The `linkify` pass finds the same links as this extension's tree pass, and more.
    const tree = {...gfmAutolinkLiteralFromMarkdown(), ...(!githubLinks && {transforms: []})};
    used.push({tokens: gfmAutolinkLiteral(), tree});
  }
  return used;
}
