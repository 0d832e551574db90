/** sphinx-autodoc2's directives. */
import type {Settings} from '../../base/declarations.js';
import {toml} from '../../base/files/libraries.js';
import {camelCase} from '../../base/settings/setting.js';
import {lastPartOf} from '../../base/tree/names.js';
import type {Content, Source} from '../../base/tree/nodes.js';
import {messageOf} from '../../base/warnings/types.js';
import {textOf} from '../../base/writing/lines.js';
import {defineDirective, type Context} from '../../core/extension/index.js';
import {parseLines} from '../autodoc/index.js';
import {summaryTable, wordsOfSummary, type Row} from '../autosummary/index.js';
import {declarationFor, declarationsOf, type Declaration} from '../python-declarations/index.js';
import {markupOf, parserOf} from './objects.js';
import {settings as declared} from './settings.js';
import {showsDocstring, textOfObject} from './text.js';

const fullName = {required: true, description: 'The full name of the object.'};

/** Without a `parser`, a docstring is in the markup of the text around the directive. */
const parseDocstring = (
  {docstring}: Declaration,
  parser: string | undefined,
  context: Context,
): Content[] => parseLines(docstring, parser ? markupOf(parser) : context.markup, context);

const docstring = defineDirective({
  name: 'autodoc2-docstring',
  description: 'The docstring of an object in `autodoc2_packages`.',
  argument: fullName,
  options: {
    parser: 'text',
    allowtitles: 'flag',
    summary: 'text',
    literal: 'flag',
    'literal-lexer': 'text',
    'literal-linenos': 'flag',
  },
  body: 'none',
  run({argument, options}, context) {
    const object = declarationFor(argument, 'full', context);
    if (!object?.docstring[0]) return [];
    if (options.literal) {
      const meta = options['literal-linenos']
        ? `showLineNumbers=${object.docstring[0].line}`
        : undefined;
      return context.code(textOf(object.docstring), options['literal-lexer'], meta);
    }
    const blocks = parseDocstring(object, options.parser, context);
    return options.summary === undefined ? blocks : blocks.slice(0, Number(options.summary) || 1);
  },
});

const summary = defineDirective({
  name: 'autodoc2-summary',
  description:
    'A table of objects in `autodoc2_packages`. Each line has a full name, and may add the text for it.',
  options: {renderer: 'text'},
  body: 'text',
  run({body}, context) {
    const {settings} = context;
    const rows = body.value.split('\n').flatMap((text, index): Row[] => {
      const [, tilde, listed, alias] = /^\s*(~?)(\S+)\s*(.*)/.exec(text) ?? [];
      if (!listed) return [];
      const origin = {file: body.file, line: body.line + index};
      const object =
        declarationFor(listed, 'full', context, origin) &&
        declarationsOf('full', context).original(listed);
      const blocks = object && showsDocstring(object, settings) && summaryOf(object, context);
      const name = alias || (tilde ? lastPartOf(listed) : listed);
      return [
        {name, fullName: object?.fullName ?? listed, summary: wordsOfSummary(blocks || []), origin},
      ];
    });
    return summaryTable(rows, context);
  },
});

/** Only the first paragraph is read, since the rest may define labels that belong to the description. */
function summaryOf(object: Declaration, context: Context): Content[] {
  const end = object.docstring.findIndex(({text}) => !text.trim());
  const first = {...object, docstring: end < 0 ? object.docstring : object.docstring.slice(0, end)};
  return parseDocstring(first, parserOf(object, context.settings), context);
}

/** The settings, with those that the body of a directive gives in TOML. */
function settingsWith(body: Source, context: Context): Settings {
  const settings = {...context.settings};
  try {
    for (const [key, value] of Object.entries(body.value.trim() ? toml().parse(body.value) : {})) {
      const name = camelCase(`autodoc2_${key}`);
      const kind = Object.entries(declared).find(([one]) => one === name)?.[1].kind;
      if (!kind?.accepts(value))
        throw new Error(`"${key}" ${kind ? `must be ${kind.expected}` : 'is unknown'}`);
      Object.assign(settings, {[name]: value});
    }
  } catch (error) {
    context.warn(
      'directive_body',
      `cannot use these settings: ${messageOf(error).split('\n')[0]}`,
      body,
    );
  }
  return settings;
}

const object = defineDirective({
  name: 'autodoc2-object',
  description:
    'Describes an object in `autodoc2_packages`. The body may change settings for it, in TOML.',
  argument: fullName,
  options: {literal: 'flag', 'literal-lexer': 'text'},
  body: 'text',
  run({argument, options, body}, context) {
    const declarations = declarationsOf('full', context);
    const found = declarationFor(argument, 'full', context);
    if (!found) return [];
    const settings = settingsWith(body, context);
    const markup = markupOf(settings.autodoc2RenderPlugin);
    const text = textOfObject(found, {markup, settings, declarations, modulesIn: () => []});
    if (options.literal) return context.code(text, options['literal-lexer']);
    const {state, origin} = context;
    const outer = state.python;
    state.python = {module: found.module.name, classes: found.path.slice(0, -1)};
    const blocks = context.parseBlocks(text, {markup, fixedLine: origin.line});
    state.python = outer;
    return blocks;
  },
});

export const directives = [docstring, summary, object];
