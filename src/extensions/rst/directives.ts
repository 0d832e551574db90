/** The directives that only reStructuredText has a use for. */
import {element, paragraph} from '../../base/tree/build.js';
import {fromCode} from '../../base/tree/text.js';
import {defineDirective} from '../../core/extension/define.cjs';
import type {DirectiveSpec} from '../../core/extension/directives.js';
import {buildDate, formatDate} from './dates.js';
import {sectnum} from './sectnum.js';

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

export const rstDirectives: DirectiveSpec[] = [replace, unicode, date, sectnum, title, decoration];
