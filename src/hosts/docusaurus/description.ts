/** A page's title and description, where Docusaurus cannot work them out from its text. */
import type * as Utils from '@docusaurus/utils';
import {isDetected} from '../../core/page/open/format.js';
import {hasMark} from '../../core/site/generated-mark.js';
import type {StoredPage} from '../../core/site/store.js';

/** A line that is a target, a comment, a block break, attributes, display maths or part of a directive. */
const blockSyntax =
  /^\s*(\(.+\)=\s*$|%|\+\+\+|\{.*\}\s*$|\$\$|\\begin\{|[:`~]{3,}\s*\{|:[\w-]+:(\s|$))/;

/** A role, a substitution, a span with attributes, or a link that only MyST can fill in. */
const inlineSyntax = /\{[\w:+.-]+\}`|\{\{.*\}\}|\]\{|\[\]\(|<(project|path|inv):/;

/**
 * A page that was detected keeps what Docusaurus gave it before it had any MyST. Docusaurus takes each
 * from one line of the source, so ours is needed only when that line has MyST in it.
 */
function misread(content: string, utils: typeof Utils): {title: boolean; description: boolean} {
  const {contentTitle} = utils.parseMarkdownContentTitle(content);
  const lines = content.split('\n').filter((line) => line.trim() && !line.startsWith('import '));
  const excerpt = utils.createExcerpt(content);
  const source = lines.find((line) => excerpt && utils.createExcerpt(line) === excerpt) ?? '';
  const opening = lines[0] ?? '';
  return {
    title: (contentTitle === undefined ? blockSyntax : inlineSyntax).test(opening),
    description: blockSyntax.test(source) || inlineSyntax.test(source),
  };
}

/** `content` is the page's text below its front matter. */
export function descriptionOf(
  {summary, folder, raw}: StoredPage,
  content: string,
  utils: typeof Utils,
): {title?: string; description?: string} {
  const {title, description, frontMatter} = summary!;
  const wasPlain = isDetected(folder.environment) && !frontMatter && !hasMark(raw);
  const needs = wasPlain ? misread(content, utils) : undefined;
  return {
    ...(needs?.description !== false && {description}),
    ...(needs?.title !== false && title && {title}),
  };
}

/**
 * Docusaurus puts titles and labels in a `<script>` of structured data without escaping them, where
 * `</script` or `<!--` would change how the page is parsed. An invisible word joiner defuses both.
 */
export const scriptSafe = (label: string): string =>
  label.replace(/<(?=\/script|!--)/gi, '<\u2060');
