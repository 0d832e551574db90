/** The directives that only reStructuredText has a use for. */
import {buildDate, formatDate} from '../../base/dates.js';
import {element, paragraph} from '../../base/tree/build.js';
import {fromCode} from '../../base/tree/text.js';
import {defineDirective, type DirectiveSpec} from '../../core/extension/index.js';
import {sectnum} from './sectnum.js';
import {targetNotes} from './target-notes.js';

const replace = defineDirective({
  name: 'replace',
  description: 'The text of a reStructuredText substitution.',
  run: ({body}, context) => paragraph(context.parseInline({...body, value: body.value.trim()})),
});

const unicode = defineDirective({
  name: 'unicode',
  description: 'Characters by their codes, in a reStructuredText substitution.',
  argument: {
    required: true,
    description: 'Codes such as `U+2014` or `169`; ` .. ` starts a comment.',
  },
  options: {trim: 'flag', ltrim: 'flag', rtrim: 'flag'},
  body: 'none',
  run: ({argument}) =>
    paragraph(
      argument
        .split(/(?:^|\s)\.\. /)[0]!
        .split(/\s+/)
        .map((code) => fromCode(code) ?? code)
        .join(''),
    ),
});

const date = defineDirective({
  name: 'date',
  description: 'The date of the build in UTC, in a reStructuredText substitution.',
  argument: {description: 'A `strftime` format; `%Y-%m-%d` by default.'},
  body: 'none',
  run: ({argument}) => paragraph(formatDate(argument || '%Y-%m-%d', buildDate())),
});

const title = defineDirective({
  name: 'title',
  description: "Sets the title in the browser's tab.",
  argument: {required: true},
  body: 'none',
  run: ({argument}, {component}) => component('Meta', {title: argument}),
});

const decoration = defineDirective({
  name: 'header',
  aliases: ['footer'],
  description: 'A header or footer of the page, shown where it is written.',
  run: ({name, parseBody}) => element(name, {}, parseBody()),
});

const evalRst = defineDirective({
  name: 'eval-rst',
  description: 'Reads its body as reStructuredText.',
  rawContent: true,
  body: 'text',
  run: ({body}, context) => context.parseBlocks(body, {markup: 'rst'}),
});

const defaultRole = defineDirective({
  name: 'default-role',
  description:
    'Sets the role of text in single backticks, for the rest of a reStructuredText page.',
  argument: {description: 'The role. Without one, the `defaultRole` setting applies again.'},
  body: 'none',
  run({argument}, {state}) {
    state.defaultRole = argument.toLowerCase() || undefined;
    return [];
  },
});

export const rstDirectives: DirectiveSpec[] = [
  evalRst,
  defaultRole,
  replace,
  unicode,
  date,
  sectnum,
  targetNotes,
  title,
  decoration,
];
