/** The tabs of sphinx-design. */
import {classNames, text} from '../../base/tree/build.js';
import type {Content} from '../../base/tree/nodes.js';
import {walk} from '../../base/tree/walk.js';
import {defineDirective} from '../../core/extension/index.js';
import {enclose, joinLoose, looseSet, tab} from './tab-sets.js';

const tabSet = defineDirective({
  name: 'tab-set',
  aliases: ['tabset'],
  description: 'A set of `tab-item` tabs.',
  options: {'sync-group': 'text'},
  run: ({options, parseBody}, context) =>
    enclose(
      parseBody(),
      {
        stray: 'the body of "tab-set" should be "tab-item" directives',
        props: {group: options['sync-group'] || 'tab', queryString: true},
      },
      context,
    ),
});

const tabItem = defineDirective({
  name: 'tab-item',
  aliases: ['tabitem'],
  description: 'One tab of a `tab-set`; those with the same `sync` key are chosen together.',
  argument: {required: true, description: 'The label.'},
  options: {
    selected: 'flag',
    sync: 'text',
    name: 'text',
    label: 'text',
    class: 'classes',
    'class-container': 'classes',
    'class-label': 'classes',
    'class-content': 'classes',
  },
  run({options, parseArgument, parseBody}) {
    const props = {
      selected: options.selected,
      className: classNames(options.class, options['class-container'], options['class-content']),
      labelClassName: options['class-label'],
    };
    const name = options.name ?? options.label;
    return looseSet(
      tab({label: parseArgument(), sync: options.sync, name, props}, parseBody()),
      'tab',
    );
  },
  arrange: joinLoose,
});

/** The language of a code block, which may be inside the figure that gives it a caption. */
function languageOf(block: Content): string | undefined {
  let language: string | undefined;
  walk([block], (node) => {
    if (node.type === 'code') language ??= node.lang || 'text';
  });
  return language;
}

const tabSetCode = defineDirective({
  name: 'tab-set-code',
  description: 'A tab for each code block of its body, labelled and synchronised by language.',
  options: {
    'no-sync': 'flag',
    'sync-group': 'text',
    'class-set': 'classes',
    'class-item': 'classes',
  },
  run: ({options, parseBody}, context) =>
    enclose(
      parseBody(),
      {
        stray: 'the body of "tab-set-code" should be code blocks',
        props: {
          group: options['sync-group'] || 'code',
          queryString: true,
          className: options['class-set'],
        },
        itemsOf(block) {
          const language = languageOf(block);
          if (!language) return undefined;
          const label = [text(language.toUpperCase())];
          const sync = options['no-sync'] ? undefined : language;
          return [tab({label, sync, props: {className: options['class-item']}}, block)];
        },
      },
      context,
    ),
});

export const designTabDirectives = [tabSet, tabItem, tabSetCode];
