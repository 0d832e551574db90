/** What mystmd shows of a page's front matter: the subtitle, authors, date and abstract. */
import type {Root} from 'mdast';
import {recordOf, textOf} from '../../directives/books/cell-options.js';
import type {Context} from '../../directives/types.js';
import {component, element, target, word} from '../../tree/build.js';
import type {Content} from '../../tree/nodes.js';

/** A name, or a person whose `name` is one or has its parts. */
function nameOf(author: unknown): string {
  const name = recordOf(author).name ?? author;
  const {literal, given, non_dropping_particle, family, suffix} = recordOf(name);
  const parts = [given, non_dropping_particle, family, suffix].flatMap(
    (part) => textOf(part) ?? [],
  );
  return textOf(name) ?? textOf(literal) ?? parts.join(' ');
}

/** YAML gives a `Date` or a string, as its parser has it. */
const dayOf = (date: unknown): string | undefined =>
  date instanceof Date ? date.toJSON()?.slice(0, 10) : textOf(date);

function byline(context: Context): Content[] {
  const {subtitle, authors, author, date} = context.frontMatter;
  const names = [authors ?? author].flat().map(nameOf).filter(Boolean);
  const slots = {
    subtitle: textOf(subtitle) && context.parseInline(textOf(subtitle)!),
    authors: names.join(', '),
    date: dayOf(date),
  };
  return Object.values(slots).some(Boolean) ? [component('Byline', {}, [], slots)] : [];
}

function abstract(context: Context): Content[] {
  const written = textOf(
    context.frontMatter.abstract ?? recordOf(context.frontMatter.parts).abstract,
  );
  // A part may be the name of the file that has it.
  const source = written && /^\S+\.md$/.test(written) ? context.readFile(written) : written;
  if (!source) return [];
  const title = element('p', {}, element('strong', {}, word('abstract')));
  return [element('section', {className: 'myst-abstract'}, [title, context.parseBlocks(source)])];
}

export function applyFrontMatter(root: Root, context: Context): void {
  const first = root.children.findIndex(
    ({type}) => type !== 'mystTarget' && type !== 'mystComment',
  );
  const opening = root.children[first];
  const titled = opening?.type === 'heading' && opening.depth === 1;
  root.children.splice(titled ? first + 1 : 0, 0, ...byline(context), ...abstract(context));

  const label = textOf(context.frontMatter.label);
  if (label) root.children.unshift(target(label, {title: textOf(context.frontMatter.title)}));
}
