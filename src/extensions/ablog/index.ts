/** ablog's posts and lists of posts. Its archive pages and feeds are left to Docusaurus's blog. */
import type {Declared} from '../../base/declarations.js';
import {defineExtension} from '../../core/extension/index.js';
import {admonitions} from '../admonitions/index.js';
import {postList, resolvePostLists} from './post-list.js';
import {gatherPosts, post, update} from './posts.js';
import {settings} from './settings.js';
import {words} from './words.js';

const warnings = {post_date: "A post's date cannot be read, so the post is in no list."};

declare module '../../base/declarations.js' {
  interface DeclaredWarnings extends Declared<typeof warnings> {}
}

export const ablog = defineExtension({
  name: 'ablog',
  title: 'Posts (ablog)',
  needs: [admonitions],
  settings,
  warnings,
  words,
  enabled: ({sphinxExtensions, blogPostPattern}) =>
    sphinxExtensions.includes('ablog') || blogPostPattern.length > 0,
  directives: [post, postList, update],
  transforms: {end: gatherPosts},
  queries: ['mystPostList'],
  collect: (_, {state}) => state.posts,
  resolve: resolvePostLists,
});
