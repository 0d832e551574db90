import type {Node} from 'unist';
import {buildDate, formatDate} from '../../base/dates.js';
import {element, link, paragraph, type Children} from '../../base/tree/build.js';
import {docutilsId, normalizeLabel} from '../../base/tree/names.js';
import type {Content} from '../../base/tree/nodes.js';
import {
  defineDirective,
  placedElsewhere,
  type FolderFacts,
  type PageFacts,
  type QueryAnswers,
} from '../../core/extension/index.js';
import {groupingOptions, groupings, type Grouping, type Post} from './posts.js';

interface MystPostList extends Node, Partial<Record<Grouping, string[]>> {
  type: 'mystPostList';
  length?: number;
  format: string;
  date: string;
  sort?: boolean;
  excerpts?: boolean;
  expand?: string;
  listStyle: string;
}

declare module 'mdast' {
  interface RootContentMap {
    mystPostList: MystPostList;
  }
}

type Page = PageFacts<Post[]>;
type Published = Post & {time: number; title: string; url: string; page: Page};

const field = /\{(\w*)\}/;

function format(value: string): string {
  const known: string[] = ['date', 'title', ...groupings];
  const stray = value.split(field).find((part, index) => index % 2 === 1 && !known.includes(part));
  if (stray !== undefined) throw new Error(`"{${stray}}" is not one of ${known.join(', ')}`);
  return value.trim();
}

export const postList = defineDirective({
  name: 'postlist',
  description: 'Lists posts, the newest first.',
  argument: {type: 'integer', description: 'How many.'},
  options: {
    ...groupingOptions,
    format,
    date: 'text',
    sort: 'flag',
    excerpts: 'flag',
    expand: 'text',
    'list-style': ['none', 'disc', 'disk', 'circle', 'square'],
  },
  body: 'none',
  run: ({argument, options: {'list-style': listStyle = 'none', ...options}}, {settings}) => ({
    type: 'mystPostList',
    format: '{date} - {title}',
    date: settings.postDateFormatShort,
    ...options,
    length: argument || undefined,
    listStyle: listStyle.replace('disk', 'disc'),
  }),
});

/** The newest first. A post whose date is after today is a draft. */
function publishedIn({pages}: FolderFacts<Post[]>): Published[] {
  const tomorrow = buildDate().setUTCHours(24, 0, 0, 0);
  return pages
    .flatMap((page) =>
      (page.collected ?? []).flatMap(({time, section, ...post}) => {
        if (time === undefined || time >= tomorrow) return [];
        const anchor = page.targets.find(({kind, title}) => kind === 'anchor' && title === section);
        const url = section ? `${page.url}#${anchor?.id ?? docutilsId(section)}` : page.url;
        return {...post, time, title: post.title ?? section ?? page.title, url, page};
      }),
    )
    .sort((a, b) => b.time - a.time || Number(a.title < b.title) - Number(a.title > b.title));
}

/** A post must be in every group that is named. As in ablog, a group with no posts is passed over. */
function chosenFor(list: MystPostList, page: Page, all: Published[]): Published[] {
  const tests = groupings
    .flatMap((name) =>
      (list[name] ?? []).map(
        (one) => (post: Post) =>
          post.groups[name].map(normalizeLabel).includes(normalizeLabel(one)),
      ),
    )
    .filter((test) => all.some(test));
  const posts = all
    .filter((post) => (tests.length > 0 ? tests.every((test) => test(post)) : post.page !== page))
    .slice(0, list.length);
  return list.sort ? posts.reverse() : posts;
}

function itemOf(post: Published, list: MystPostList, folder: FolderFacts<Post[]>): Content {
  const toPost = (text: Children): Content => ({...link(post.url, text), data: {resolved: true}});
  const valueOf = (name: string): Children => {
    if (name === 'date') return formatDate(list.date, new Date(post.time));
    if (name !== 'title') return post.groups[name as Grouping].join(', ');
    return post.externalLink ? link(post.externalLink, post.title) : toPost(post.title);
  };
  const line = list.format.split(field).map((part, at) => (at % 2 === 1 ? valueOf(part) : part));
  const excerpt = list.excerpts ? placedElsewhere(post.excerpt, post.page, folder) : [];
  const more =
    excerpt.length > 0 && list.expand && paragraph(toPost(element('em', {}, list.expand)));
  return element('li', {}, [paragraph(line), excerpt, more]);
}

export function resolvePostLists(folder: FolderFacts<Post[]>): QueryAnswers {
  const all = publishedIn(folder);
  const answers = new Map<Content, Content[]>();
  for (const page of folder.pages) {
    for (const list of page.queries.filter((query) => query.type === 'mystPostList')) {
      const items = chosenFor(list, page, all).map((post) => itemOf(post, list, folder));
      const style =
        list.listStyle === 'none' ? {listStyle: 'none', padding: 0} : {listStyle: list.listStyle};
      answers.set(
        list,
        items.length > 0 ? [element('ul', {className: 'myst-posts', style}, items)] : [],
      );
    }
  }
  return answers;
}
