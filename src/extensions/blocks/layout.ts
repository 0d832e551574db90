/** Directives that only arrange or style what is in them. */
import {styleToJs} from '../../base/files/libraries.js';
import {classNames, element, subject, withProps} from '../../base/tree/build.js';
import type {Content} from '../../base/tree/nodes.js';
import {excerpt, indentOf, isBlank} from '../../base/tree/text.js';
import {wordsIn} from '../../base/tree/walk.js';
import {defineDirective} from '../../core/extension/index.js';

const style = (css: string): Record<string, string> => styleToJs()(css, {reactCompat: true});

/** For each placeholder that `rst-class` has left, the classes that go on the block after it. */
const pendingClasses = new WeakMap<Content, string>();

const takesClasses = (node: Content): boolean => node.type !== 'mystTarget' && node.type !== 'html';

function applyPendingClasses(siblings: Content[]): Content[] {
  let className: string | undefined;
  return siblings.filter((node) => {
    if (pendingClasses.has(node)) {
      className = classNames(className, pendingClasses.get(node));
      return false;
    }
    if (className && takesClasses(node)) {
      withProps(node, {className});
      className = undefined;
    }
    return true;
  });
}

export const layoutDirectives = [
  defineDirective({
    name: 'div',
    aliases: ['container'],
    description: 'A `div` around its body.',
    argument: {type: 'classes', description: 'Its classes.'},
    options: {style},
    run: ({argument, options, parseBody}) =>
      element('div', {className: argument || undefined, style: options.style}, parseBody()),
  }),
  defineDirective({
    name: 'compound',
    description: 'Blocks that together make one paragraph.',
    run: ({parseBody}) => element('div', {className: 'myst-compound'}, parseBody()),
  }),
  defineDirective({
    name: 'rst-class',
    aliases: ['cssclass'],
    description: 'Adds classes to each block of its body, or with no body to the next block.',
    argument: {type: 'classes', required: true, description: 'The classes.'},
    run({argument: className, body, parseBody}) {
      if (!isBlank(body.value)) {
        return parseBody().map((node) =>
          takesClasses(node) ? withProps(node, {className}) : node,
        );
      }
      const mark = element('span');
      pendingClasses.set(mark, className);
      return mark;
    },
    arrange: applyPendingClasses,
  }),
  defineDirective({
    name: 'rubric',
    description: "A heading that starts no section and is not in the page's table of contents.",
    argument: {required: true, description: 'The text of the heading.'},
    options: {'heading-level': ['1', '2', '3', '4', '5', '6']},
    body: 'none',
    run({options: {'heading-level': level}, parseArgument}) {
      const text = parseArgument();
      const rubric = element(level ? `h${level}` : 'p', {className: 'myst-rubric'}, text);
      return subject(rubric, {title: wordsIn(text)});
    },
  }),
  defineDirective({
    name: 'centered',
    description: 'A centred line of bold text.',
    run: ({body}, context) =>
      element('p', {className: 'myst-centered'}, element('strong', {}, context.parseInline(body))),
  }),
  defineDirective({
    name: 'hlist',
    description: 'Sets a list of short items in columns.',
    options: {columns: 'integer'},
    run({options: {columns = 2}, parseBody}, context) {
      const body = parseBody();
      if (body.length !== 1 || body[0]!.type !== 'list') {
        context.warn('directive_body', 'the body of "hlist" is not one list');
      }
      return element('div', {className: 'myst-hlist', style: {columnCount: columns}}, body);
    },
  }),
  defineDirective({
    name: 'acks',
    description: 'A list of people to thank.',
    run: ({parseBody}) => parseBody(),
  }),
  defineDirective({
    name: 'line-block',
    description: 'Lines whose breaks and indents are kept, as in verse or an address.',
    run({body}, context) {
      const indents: number[] = [];
      const line = (text: string, offset: number): Content => {
        if (isBlank(text)) return element('div', {}, element('br'));
        while ((indents.at(-1) ?? -1) >= indentOf(text)) indents.pop();
        const depth = indents.push(indentOf(text)) - 1;
        const props = depth > 0 ? {style: {marginInlineStart: `${depth * 1.5}em`}} : {};
        return element('div', props, context.parseInline(excerpt(body, offset, [text.trim()])));
      };
      const lines = body.value.trimEnd().split('\n');
      return element('div', {className: 'myst-line-block'}, lines.map(line));
    },
  }),
  defineDirective({
    name: 'parsed-literal',
    description: 'Preformatted text in which links, roles and emphasis work.',
    run({body}, context) {
      const props = {className: 'myst-parsed-literal', tabIndex: 0};
      // In reStructuredText, inline markup keeps all its space and may span lines.
      if (context.markup === 'rst')
        return element('pre', props, context.parseInline({...body, value: body.value.trimEnd()}));
      // Line by line, because inline markup drops indents and ends at a blank line.
      const lines = body.value
        .trimEnd()
        .split('\n')
        .map((text, offset) => [
          offset > 0 && '\n',
          text.slice(0, indentOf(text)),
          !isBlank(text) && context.parseInline(excerpt(body, offset, [text.trim()])),
        ]);
      return element('pre', props, lines);
    },
  }),
];
