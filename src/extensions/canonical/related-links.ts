/** sphinx-related-links: the `relatedlinks` and `discourse` of a page's front matter. */
import type {Root} from 'mdast';
import {asTexts} from '../../base/settings/data.js';
import {element, link} from '../../base/tree/build.js';
import type {Context} from '../../core/extension/index.js';
import {word} from './words.js';

interface Related {
  target: string;
  title?: string;
}

/** Each entry is `target`, `[title](target)` or `{title}(target)`, with `&#32;` for a space. */
function relatedOf(entry: string): Related {
  const [, title, target = entry] = /^[[{](.*)[\]}]\((.*)\)$/.exec(entry) ?? [];
  const decode = (_: string, code: string): string => String.fromCodePoint(Number(code));
  return {target, title: title?.replace(/&#(\d{1,6});/g, decode)};
}

const entriesOf = (value: unknown): string[] =>
  asTexts(value)
    .flatMap((text) => text.split(/,(?![^[\]]*\])/))
    .map((entry) => entry.trim())
    .filter(Boolean);

/** A topic's number, which may follow the name of one of several forums. */
function topicOf(entry: string, {settings: {discoursePrefix}, warn}: Context): Related[] {
  const [, forum, rest = entry] = /^([\w-]+):(.*)$/.exec(entry) ?? [];
  const forums = typeof discoursePrefix === 'string' ? {} : discoursePrefix;
  const prefix =
    typeof discoursePrefix === 'string'
      ? discoursePrefix
      : Object.entries(forums).find(([name]) => !forum || name === forum)?.[1];
  const {target, title} = relatedOf(rest);
  if (prefix) return [{target: prefix + target, title}];
  warn('topmatter', `the option "discoursePrefix" has no forum for the topic "${entry}"`);
  return [];
}

/** Sphinx fetches a link's title when none is given. We fetch nothing, and show the address. */
export function addRelatedLinks(root: Root, context: Context): void {
  const {relatedlinks, discourse} = context.frontMatter;
  const all = [
    ...entriesOf(discourse).flatMap((entry) => topicOf(entry, context)),
    ...entriesOf(relatedlinks).map(relatedOf),
  ];
  if (all.length === 0) return;
  const items = all.map(({target, title}) => element('li', {}, link(target, title || target)));
  root.children.push(
    element('div', {className: 'myst-related-links'}, [
      element('p', {className: 'myst-rubric'}, word('relatedLinks')),
      element('ul', {}, items),
    ]),
  );
}
