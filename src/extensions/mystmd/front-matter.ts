/** What mystmd shows of a page's front matter: the subtitle, authors, date and abstract. */
import type {Heading, Root} from 'mdast';
import {asRecord, asString} from '../../base/settings/data.js';
import {component, element, target} from '../../base/tree/build.js';
import type {Content} from '../../base/tree/nodes.js';
import {plainText} from '../../base/tree/walk.js';
import type {Context} from '../../core/extension/index.js';
import {nameOf, namesById} from './people.js';
import {word} from './words.js';

/** Formats a date as a day. Depending on the YAML parser, it arrives as a `Date` or as a string. */
const dayOf = (date: unknown): string | undefined =>
  date instanceof Date ? date.toJSON()?.slice(0, 10) : asString(date);

function byline(context: Context): Content[] {
  const {subtitle, authors, author, contributors, date} = context.frontMatter;
  const known = new Map(
    Object.entries({...context.settings.contributors, ...namesById([contributors])}),
  );
  const names = [authors ?? author]
    .flat()
    .map(
      (one) => known.get(asString(one) ?? (nameOf(one) || String(asRecord(one).id))) ?? nameOf(one),
    )
    .filter(Boolean);
  const slots = {
    subtitle: asString(subtitle) && context.parseInline(asString(subtitle)!),
    authors: names.join(', '),
    date: dayOf(date),
  };
  return Object.values(slots).some(Boolean) ? [component('Byline', {}, [], slots)] : [];
}

function abstract(context: Context): Content[] {
  const written = asString(
    context.frontMatter.abstract ?? asRecord(context.frontMatter.parts).abstract,
  );
  // A part may be the name of the file that has it.
  const source = written && /^\S+\.md$/.test(written) ? context.readFile(written) : written;
  if (!source) return [];
  const title = element('p', {}, element('strong', {}, word('abstract')));
  return [element('section', {className: 'myst-abstract'}, [title, context.parseBlocks(source)])];
}

/** The index of the heading that opens the page, unless the front matter has another title. */
function titleAt({children}: Root, given: string | undefined): number {
  const at = children.findIndex(({type}) => type !== 'mystTarget' && type !== 'mystComment');
  const opening = children[at];
  if (opening?.type !== 'heading' || opening.depth !== 1) return -1;
  const wordsOf = (text: string): string => text.replace(/[^\p{L}\p{N}]/gu, '');
  return !given || wordsOf(given) === wordsOf(plainText(opening.children)) ? at : -1;
}

/** A paper has `#` for its sections, and mystmd puts them a level below the title. */
function lowerSections(sections: Content[]): void {
  const headings = sections.filter((node) => node.type === 'heading');
  if (!headings.some(({depth}) => depth === 1)) return;
  for (const heading of headings)
    heading.depth = Math.min(6, heading.depth + 1) as Heading['depth'];
}

export function applyFrontMatter(root: Root, context: Context): void {
  const title = asString(context.frontMatter.title);
  const below = titleAt(root, title) + 1;
  if (title || below > 0) lowerSections(root.children.slice(below));
  root.children.splice(below, 0, ...byline(context), ...abstract(context));

  const label = asString(context.frontMatter.label);
  if (label) root.children.unshift(target(label, {title}));
}
