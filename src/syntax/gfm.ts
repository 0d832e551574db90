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
import type {Extension, Settings} from '../settings/schema.js';
import type {Syntax} from './types.js';

export function gfm(text: string, settings: Settings): Syntax[] {
  const on = (name: Extension): boolean =>
    settings.gfmOnly || settings.enableExtensions.includes(name);
  const used: Syntax[] = [];
  if (/^[ \t>]*[|:-][ \t|:-]*$/m.test(text) && text.includes('|')) used.push({tokens: gfmTable(), tree: gfmTableFromMarkdown()});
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
