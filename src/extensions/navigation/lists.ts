/** Lists of pages and sections. The project fills them in. */
import {component, subject} from '../../base/tree/build.js';
import type {MystToctree, Source, ToctreeEntry} from '../../base/tree/nodes.js';
import {defineDirective, type Context, type Directive} from '../../core/extension/index.js';
import {word} from './words.js';

function entriesOf(body: Source, {reword}: Context): ToctreeEntry[] {
  return body.value.split('\n').flatMap((written, index) => {
    const text = written.trim();
    if (!text || /^(%|\.\. |<!--)/.test(text)) return [];
    const open = text.endsWith('>') ? text.lastIndexOf('<') : -1;
    const line = body.line + index;
    return open > 0
      ? {title: reword(text.slice(0, open).trim()), target: text.slice(open + 1, -1), line}
      : {target: text, line};
  });
}

function levels(value: string): number {
  if (/^(true)?$/i.test(value.trim())) return 999;
  if (!/^\d+$/.test(value.trim())) throw new Error('expected a number of levels, or nothing');
  return Number(value);
}

export const toctreeOptions = {
  caption: 'text',
  maxdepth: 'integer',
  numbered: levels,
  glob: 'flag',
  reversed: 'flag',
  hidden: 'flag',
  includehidden: 'flag',
  titlesonly: 'flag',
} as const;

export function toctreeOf(
  {options, body}: Directive<typeof toctreeOptions>,
  context: Context,
): MystToctree {
  const {origin} = context;
  const caption = options.caption && context.reword(options.caption);
  const {maxdepth, numbered, glob, reversed, hidden} = options;
  return {
    type: 'mystToctree',
    entries: entriesOf(body, context),
    caption,
    maxDepth: maxdepth,
    numbered,
    glob,
    reversed,
    hidden,
    includeHidden: options.includehidden,
    titlesOnly: options.titlesonly,
    origin,
  };
}

export const toctree = defineDirective({
  name: 'toctree',
  description:
    'Lists other pages, and puts them below this one in the reading order and the sidebar.',
  options: toctreeOptions,
  body: 'text',
  run(directive, context) {
    const node = toctreeOf(directive, context);
    return subject(node, {title: node.caption});
  },
});

const tocKinds = ['project', 'children', 'page', 'section'] as const;

const tableofcontents = defineDirective({
  name: 'tableofcontents',
  description: 'Lists the pages that `_toc.yml` or `myst.yml` puts below this one.',
  aliases: ['toc', 'table-of-contents'],
  argument: {description: 'A caption.'},
  options: {
    context: tocKinds,
    kind: tocKinds,
    depth: 'integer',
    maxdepth: 'integer',
  },
  body: 'none',
  run({argument, options}, {origin, settings}) {
    const {kind = settings.tocListsProject ? 'project' : 'children', context = kind} = options;
    const depth = options.depth ?? options.maxdepth;
    if (context === 'page' || context === 'section') {
      const list = {type: 'mystContents' as const, depth, local: context === 'section'};
      return component('Contents', {}, list, {title: argument});
    }
    const caption = argument || undefined;
    return {
      type: 'mystToctree',
      caption,
      maxDepth: depth,
      titlesOnly: true,
      whole: context === 'project',
      origin,
    };
  },
});

const contents = defineDirective({
  name: 'contents',
  description: 'Lists the sections of the page, or with `local` those of the current section.',
  argument: {description: 'The title.'},
  options: {depth: 'integer', local: 'flag', backlinks: ['entry', 'top', 'none']},
  body: 'none',
  run({argument, options: {depth, local, backlinks = 'entry'}, parseArgument}, context) {
    const list = {
      type: 'mystContents' as const,
      depth,
      local,
      ...(backlinks !== 'none' && {backlinks}),
    };
    const title = argument ? parseArgument() : !local && word('contents');
    return [
      context.target(argument || 'contents', {kind: 'local'}),
      component('Contents', {}, list, {title}),
    ];
  },
});

export const navigationDirectives = [toctree, tableofcontents, contents];
