/** Directives that depend on the kind of output, which here is always HTML. */
import {messageOf} from '../../base/warnings/types.js';
import {defineDirective, type DirectiveSpec} from '../../core/extension/index.js';
import {holds} from './condition.js';

const builtInTags = ['html', 'format_html', 'builder_html'];

const silent = (name: string, description: string, aliases?: string[]): DirectiveSpec =>
  defineDirective({name, aliases, description, argument: {}, body: 'text', run: () => []});

const unsupported = (name: string, advice: string): DirectiveSpec =>
  defineDirective({
    name,
    description: `No effect: ${advice}.`,
    argument: {},
    otherOptions: 'text',
    body: 'none',
    run(_, context) {
      context.warn('not_supported', `"${name}" has no effect: ${advice}`);
      return [];
    },
  });

export const outputDirectives = [
  defineDirective({
    name: 'only',
    description: 'Shows its body when an expression of tags is true; `html` and `tags` are.',
    argument: {required: true, description: 'Tags joined by `and`, `or`, `not` and brackets.'},
    run({argument, parseBody}, context) {
      try {
        if (!holds(argument, new Set([...builtInTags, ...context.settings.tags]))) return [];
      } catch (error) {
        context.warn('directive_parse', messageOf(error));
      }
      return parseBody();
    },
  }),
  defineDirective({
    name: 'raw',
    description: 'Passes HTML to the page as it is. Other formats are left out.',
    argument: {required: true, description: 'The formats, such as `html` or `latex`.'},
    options: {file: 'text', url: 'text', encoding: 'text', class: 'classes'},
    body: 'text',
    run({argument, options, body, originOf}, context) {
      if (!argument.toLowerCase().split(/\s+/).includes('html')) return [];
      if (options.url) {
        const message = `"${options.url}" is not fetched; save it beside the page and use "file"`;
        context.warn('not_supported', message, originOf('url'));
      }
      const source = options.file ? context.readFile(options.file, options.encoding) : body;
      if (!source?.value.trim()) return [];
      const html = {type: 'html' as const, value: source.value};
      return options.class ? context.element('div', {className: options.class}, html) : html;
    },
  }),
  silent('sectionauthor', 'Names an author in the source, and shows nothing.', [
    'moduleauthor',
    'codeauthor',
  ]),
  silent('tabularcolumns', 'Sets the columns of a table in LaTeX, and shows nothing.'),
  unsupported('todolist', '`todo` notes are shown only where they stand'),
];
