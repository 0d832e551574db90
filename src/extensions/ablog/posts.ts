/** What makes a page, or a section of it, a post. */
import path from 'node:path';
import type {Root} from 'mdast';
import picomatch from 'picomatch';
import {formatDate} from '../../base/dates.js';
import {pathFrom, stemOf} from '../../base/files/paths.js';
import {asText, asTexts} from '../../base/settings/data.js';
import {component, element, paragraph} from '../../base/tree/build.js';
import type {Content} from '../../base/tree/nodes.js';
import {childrenOf, isImage, rewrite, walk, wordsIn} from '../../base/tree/walk.js';
import {copyOf, defineDirective, type Context} from '../../core/extension/index.js';
import {timeOf} from './dates.js';
import {word} from './words.js';

export const groupings = ['tags', 'author', 'category', 'location', 'language'] as const;

export type Grouping = (typeof groupings)[number];

export interface Post {
  /** Absent for a draft. */
  time?: number;
  title?: string;
  /** The heading of its section, in a page that has several posts. */
  section?: string;
  externalLink?: string;
  groups: Record<Grouping, string[]>;
  excerpt: Content[];
}

/** The options of `post`, or the page's front matter. */
type Details = Record<string, unknown>;

declare module '../../base/declarations.js' {
  interface PageState {
    /** The page's `post` directives, by the element that holds the body of each. */
    postDirectives?: Map<Content, {details: Details; time?: number}>;
    posts?: Post[];
  }
}

const commaList = (value: unknown): string[] =>
  asTexts(value).flatMap((text) =>
    text
      .split(',')
      .map((one) => one.trim())
      .filter(Boolean),
  );

export const groupingOptions = {
  tags: commaList,
  author: commaList,
  category: commaList,
  location: commaList,
  language: commaList,
};

function checkedTime(date: unknown, {settings, warn}: Context): number | undefined {
  const time = date ? timeOf(date, settings.postDateFormat) : undefined;
  if (date && time === undefined)
    warn('post_date', `"${String(date)}" is not a date; write it as "${settings.postDateFormat}"`);
  return time;
}

export const post = defineDirective({
  name: 'post',
  description: 'Makes the page, or its section, a post. The body is its excerpt.',
  argument: {description: 'The date. A post without one is a draft.'},
  options: {
    ...groupingOptions,
    title: 'text',
    excerpt: 'integer',
    image: 'integer',
    exclude: 'flag',
    external_link: 'text',
    canonical_link: 'text',
    redirect: 'text',
    nocomments: 'flag',
  },
  run({argument, options, parseBody}, context) {
    const node = element('div', {}, parseBody());
    const time = checkedTime(argument, context);
    (context.state.postDirectives ??= new Map()).set(node, {details: options, time});
    return node;
  },
});

export const update = defineDirective({
  name: 'update',
  description: 'A note of what has changed in a post.',
  argument: {required: true, description: 'The date.'},
  run({argument, parseBody}, context) {
    const time = checkedTime(argument, context);
    const {postDateFormat} = context.settings;
    const date = time === undefined ? argument : formatDate(postDateFormat, new Date(time));
    return component('Admonition', {kind: 'note'}, parseBody(), {title: word('updatedOn', date)});
  },
});

function findAll(nodes: Content[], test: (node: Content) => boolean): Content[] {
  const found: Content[] = [];
  walk(nodes, (node) => !(test(node) && found.push(node)));
  return found;
}

function excerptOf(
  section: Content[],
  body: Content[],
  details: Details,
  context: Context,
): Content[] {
  const {postAutoExcerpt, postAutoImage} = context.settings;
  const paragraphs = findAll(section, ({type}) => type === 'paragraph');
  const images = findAll(section, isImage);
  const image = images[(Number(details.image) || postAutoImage) - 1];
  const text =
    body.length > 0 ? body : paragraphs.slice(0, Number(details.excerpt ?? postAutoExcerpt));
  return copyOf(image ? [...text, paragraph(image)] : text, context);
}

/** The heading above a node, and all up to the next heading of that level. */
function sectionAround(marker: Content, {children}: Root): Content[] {
  const at = children.findIndex((node) => findAll([node], (one) => one === marker).length > 0);
  const start = children.findLastIndex((node, index) => index < at && node.type === 'heading');
  const heading = children[start];
  if (heading?.type !== 'heading') return children;
  const end = children.findIndex(
    (node, index) => index > start && node.type === 'heading' && node.depth <= heading.depth,
  );
  return children.slice(start, end < 0 ? undefined : end);
}

const postOf = (details: Details, time: number | undefined, excerpt: Content[]): Post => ({
  time,
  title: asText(details.title),
  externalLink: asText(details.external_link),
  groups: Object.fromEntries(
    groupings.map((name) => [name, commaList(details[name])]),
  ) as Post['groups'],
  excerpt,
});

function postsOf(root: Root, name: string, context: Context): Post[] {
  const {state, frontMatter, settings} = context;
  const written = [...(state.postDirectives ?? [])];
  if (written.length > 0) {
    return written.map(([marker, {details, time}]) => {
      const section = written.length > 1 ? sectionAround(marker, root) : root.children;
      const made = postOf(details, time, excerptOf(section, childrenOf(marker), details, context));
      return written.length > 1 ? {...made, section: wordsIn(section.slice(0, 1))} : made;
    });
  }
  if (!('blogpost' in frontMatter) && !picomatch.isMatch(name, settings.blogPostPattern)) return [];
  const excerpt = excerptOf(root.children, [], frontMatter, context);
  return [postOf(frontMatter, checkedTime(frontMatter.date, context), excerpt)];
}

export function gatherPosts(root: Root, context: Context): void {
  const {state, settings} = context;
  const name = pathFrom(context.folder.root, context.file);
  const posts = postsOf(root, name, context);
  if (posts.length === 0) return;
  state.posts = posts;
  rewrite(root, (node) => {
    const found = state.postDirectives?.get(node);
    return found && (found.details.exclude ? [] : childrenOf(node));
  });
  if (settings.postAutoOrphan) context.frontMatter.orphan = true;
  // ablog gives a post the name of its file as a label, or for an index that of its folder.
  const label = path.posix.basename(stemOf(name).replace(/\/index$/, ''));
  if (posts.length === 1) root.children.unshift({...context.target(label), weak: true});
}
