/** The tabs of sphinx-tabs and sphinx-inline-tabs, which follow each other by label. */
import {prism} from '../../base/files/libraries.js';
import {text} from '../../base/tree/build.js';
import type {Content} from '../../base/tree/nodes.js';
import {wordsIn} from '../../base/tree/walk.js';
import {defineDirective, type Context, type Directive} from '../../core/extension/index.js';
import {codeBlock, codeOptions, removeIndent} from '../code/index.js';
import {byLabel, enclose, joinLoose, looseSet, tab} from './tab-sets.js';

const tabOptions = {name: 'text', label: 'text', class: 'classes'} as const;

type TabDirective = Directive<typeof tabOptions>;

/** sphinx-tabs takes the first line of the body as the label when the opening line has none. */
function labelAndBody(directive: TabDirective, context: Context): [Content[], Content[]] {
  if (directive.argument) return [directive.parseArgument(), directive.parseBody()];
  const {value, file, line} = directive.body;
  const lines = value.split('\n');
  const at = lines.findIndex((one) => one.trim());
  if (at < 0) throw new Error('a tab needs a label');
  return [
    context.parseInline({value: lines[at]!.trim(), file, line: line + at}),
    context.parseBlocks({value: lines.slice(at + 1).join('\n'), file, line: line + at + 1}),
  ];
}

function labelled({options}: TabDirective, [label, body]: [Content[], Content[]], synced: boolean) {
  const sync = synced ? wordsIn(label) : undefined;
  const name = options.name ?? options.label;
  return tab({label, sync, name, props: {className: options.class}}, body);
}

const tabs = defineDirective({
  name: 'tabs',
  description: 'A set of `tab`, `group-tab` and `code-tab` tabs, as in sphinx-tabs.',
  run: ({parseBody}, context) =>
    enclose(
      parseBody(),
      {
        stray: 'the body of "tabs" should be "tab", "group-tab" or "code-tab" directives',
        props: {group: byLabel},
      },
      context,
    ),
});

const plainTab = defineDirective({
  name: 'tab',
  description:
    'One tab; outside `tabs` it forms a set with those beside it, as in sphinx-inline-tabs, and follows other tabs with its label.',
  argument: {description: 'The label.'},
  options: {...tabOptions, 'new-set': 'flag'},
  run(directive, context) {
    const synced = context.parents.at(-1) !== 'tabs';
    const item = labelled(directive, labelAndBody(directive, context), synced);
    return looseSet(item, byLabel, directive.options['new-set']);
  },
  arrange: joinLoose,
});

const groupTab = defineDirective({
  name: 'group-tab',
  description: 'A tab that is chosen together with every other that has its label.',
  argument: {description: 'The label.'},
  options: tabOptions,
  run: (directive, context) =>
    looseSet(labelled(directive, labelAndBody(directive, context), true), byLabel),
  arrange: joinLoose,
});

/** The name to show for a language, such as "Python" for `py`. */
function languageTitle(language: string): string {
  const name = language.toLowerCase();
  const [, found] =
    Object.entries(prism().languages).find(([id, {alias = [], title}]) =>
      [id, title?.toLowerCase()].concat(alias).includes(name),
    ) ?? [];
  return found?.aliasTitles?.[name] ?? found?.title ?? language;
}

const codeTab = defineDirective({
  name: 'code-tab',
  description: 'A `group-tab` whose body is code, with the options of `code-block`.',
  argument: {required: true, description: 'The language, then a label if its name is not wanted.'},
  options: {...codeOptions, ...tabOptions},
  body: 'text',
  run(directive, context) {
    const {options, originOf} = directive;
    const [language = '', ...words] = directive.argument.trim().split(/\s+/);
    const label =
      words.length > 0 ? context.parseInline(words.join(' ')) : [text(languageTitle(language))];
    const lines = removeIndent(
      directive.body.value.split('\n'),
      options.dedent,
      context,
      originOf('dedent'),
    );
    const body = codeBlock(
      lines.join('\n'),
      language,
      {...options, isTyped: true},
      context,
      originOf,
    );
    return looseSet(labelled(directive, [label, body], true), byLabel);
  },
  arrange: joinLoose,
});

export const labelTabDirectives = [tabs, plainTab, groupTab, codeTab];
