/** The parts of GitHub's Markdown that MyST has. Each slows the parser, so is added only if needed. */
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
import type {Extension, Settings} from '../settings/schema.js';
import type {Syntax} from './types.js';

/** The lines from just above each delimiter row to the next blank line. */
function tableLines(text: string): Set<number> {
  const found = new Set<number>();
  for (const [index, line] of text.split('\n').entries()) {
    if (/^[ \t>|:-]+$/.test(line) && line.includes('-')) found.add(index).add(index + 1);
    else if (found.has(index) && line.trim() !== '') found.add(index + 1);
  }
  return found;
}

/** GitHub's tables, tried only where one may be. Otherwise every line of prose is read once more. */
function tables(text: string): Syntax[] {
  const lines = tableLines(text);
  if (lines.size === 0) return [];
  const table = gfmTable().flow!.null as Construct;
  const tokenize: Construct['tokenize'] = function (effects, ok, nok) {
    return lines.has(this.now().line) ? table.tokenize.call(this, effects, ok, nok) : nok;
  };
  return [{tokens: {flow: {null: {...table, tokenize}}}, tree: gfmTableFromMarkdown()}];
}

export function gfm(text: string, settings: Settings): Syntax[] {
  const on = (name: Extension): boolean =>
    settings.gfmOnly || settings.enableExtensions.includes(name);
  const used: Syntax[] = [];
  if (text.includes('|')) used.push(...tables(text));
  if (text.includes('[^')) used.push({tokens: gfmFootnote(), tree: gfmFootnoteFromMarkdown()});
  if (on('strikethrough') && text.includes('~')) {
    const tokens = gfmStrikethrough({singleTilde: settings.strikethroughSingleTilde});
    used.push({tokens, tree: gfmStrikethroughFromMarkdown()});
  }
  if (on('tasklist') && /\[[ xX]\]/.test(text)) {
    used.push({tokens: gfmTaskListItem(), tree: gfmTaskListItemFromMarkdown()});
  }
  if (
    (on('linkify') || on('gfm_autolink')) &&
    /(?<![(<])https?:\/\/|(?<!\/)www\.|\w@\w/i.test(text)
  ) {
    // Its tree pass is left out: the `linkify` pass finds the same links and more.
    const tree = {...gfmAutolinkLiteralFromMarkdown(), transforms: []};
    used.push({tokens: gfmAutolinkLiteral(), tree});
  }
  return used;
}
