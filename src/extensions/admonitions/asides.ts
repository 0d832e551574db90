/** Blocks that stand apart from the running text. */
import {
  component,
  element,
  paragraph,
  subject,
  withProps,
  type Children,
} from '../../base/tree/build.js';
import type {Content, Inline} from '../../base/tree/nodes.js';
import {excerpt, isBlank} from '../../base/tree/text.js';
import {wordsIn} from '../../base/tree/walk.js';
import {defineDirective, type DirectiveSpec} from '../../core/extension/index.js';
import {word} from './words.js';

const line = (className: string, text: Inline[]): Children =>
  text.length > 0 && element('p', {className}, text);

const aside = (name: string, description: string, aliases?: string[]): DirectiveSpec =>
  defineDirective({
    name,
    aliases,
    description,
    argument: {description: 'The title.'},
    options: {subtitle: 'text'},
    run({options, parseArgument, parseOption, parseBody}) {
      const title = parseArgument();
      const box = element('aside', {className: `myst-aside myst-${name}`}, [
        line('myst-aside-title', title),
        options.subtitle && line('myst-aside-subtitle', parseOption('subtitle')),
        parseBody(),
      ]);
      return subject(box, {title: wordsIn(title)});
    },
  });

const dash = /^(?:---?(?!-)|—) *(?=\S)/;

const quote = (name: string, description: string, aliases?: string[]): DirectiveSpec =>
  defineDirective({
    name,
    aliases,
    description,
    run({body, parseBody}, context) {
      const props = {className: `myst-quote myst-${name}`};
      const lines = body.value.trimEnd().split('\n');
      if (context.markup === 'rst') {
        // Indented text is a quotation there, and each attribution ends one.
        const indented = lines.map((text) => ` ${text}`);
        return context.parseBlocks(excerpt(body, 0, indented)).map((one) => withProps(one, props));
      }
      const last = lines.findLastIndex(isBlank) + 1;
      if (last === 0 || !dash.test(lines[last]!)) return element('blockquote', props, parseBody());
      const author = lines
        .slice(last)
        .map((text, at) => (at ? text.trim() : text.replace(dash, '')));
      return element('blockquote', props, [
        context.parseBlocks(excerpt(body, 0, lines.slice(0, last))),
        element('p', {className: 'myst-attribution'}, [
          '—',
          context.parseInline(excerpt(body, last, author)),
        ]),
      ]);
    },
  });

type Change = 'versionadded' | 'versionchanged' | 'deprecated' | 'versionremoved';

const change = (name: Change, alias: string, description: string): DirectiveSpec =>
  defineDirective({
    name,
    aliases: [alias],
    description,
    argument: {required: true, description: 'The version, and then any explanation.'},
    run({argument, parseBody}, context) {
      const version = argument.split(/\s/)[0]!;
      const explanation = argument.slice(version.length).trim();
      const blocks: Content[] = explanation ? [paragraph(context.parseInline(explanation))] : [];
      const [first, ...rest] = blocks.concat(parseBody());
      const label = element('span', {className: 'myst-version-label'}, [
        word(name, version),
        first ? ': ' : '.',
      ]);
      return element('div', {className: `myst-version myst-${name}`}, [
        first?.type === 'paragraph'
          ? {...first, children: [label, ...first.children]}
          : [paragraph(label), first],
        rest,
      ]);
    },
  });

export const asideDirectives = [
  aside('topic', 'A box with a title, for an idea that stands by itself.'),
  aside('sidebar', 'A box that floats beside the text.'),
  aside('margin', 'A small note beside the text.', ['aside']),
  quote('epigraph', 'An opening quotation. A last paragraph that starts with `--` is its author.'),
  quote('pull-quote', 'A quotation from the text, set large.'),
  quote('highlights', 'The main points of a page, set as a quotation.'),
  quote('blockquote', 'A quotation that can have a label and an author.'),
  change('versionadded', 'version-added', 'Says in which version something was added.'),
  change('versionchanged', 'version-changed', 'Says in which version something changed.'),
  change('deprecated', 'version-deprecated', 'Says since which version something is deprecated.'),
  change('versionremoved', 'version-removed', 'Says in which version something was removed.'),
  defineDirective({
    name: 'todo',
    description: 'A note of work to do, shown only when `todoIncludeTodos` is on.',
    run: ({parseBody}, {settings}) =>
      settings.todoIncludeTodos && component('Admonition', {kind: 'todo'}, parseBody()),
  }),
];
