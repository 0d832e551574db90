/** The directives that sphinx-autoapi's pages and templates use. */
import {lastPartOf} from '../../base/tree/names.js';
import type {Content, Origin} from '../../base/tree/nodes.js';
import {hasText, type Line} from '../../base/writing/lines.js';
import {defineDirective, type Context} from '../../core/extension/index.js';
import {addTypeFields, parseLines, processDocstring, type Subject} from '../autodoc/index.js';
import {
  namesIn,
  shortSignature,
  summaryOptions,
  summaryTable,
  toctreeOf,
  wordsOfSummary,
  type Row,
} from '../autosummary/index.js';
import {
  declarationFor,
  isModule,
  parametersText,
  splitTitle,
  type Declaration,
} from '../python-declarations/index.js';
import {describedTypes, docstringOf} from './objects.js';

/** sphinx-autoapi gives no object to napoleon and numpydoc, so they see only the text. */
const subjectOf = ({kind, fullName, module, path}: Declaration, {settings}: Context): Subject => ({
  type: kind === 'package' ? 'module' : kind,
  ...{fullName, module, path, value: undefined, options: {}, markup: settings.docstringMarkup},
});

const processed = (object: Declaration, context: Context): Line[] =>
  processDocstring(docstringOf(object, context.settings), subjectOf(object, context), context);

const docstring = defineDirective({
  name: 'autoapi-docstring',
  description: 'The docstring of an object, on a page that is generated from `autoapi_dirs`.',
  argument: {required: true, description: 'The full name of the object.'},
  body: 'none',
  run({argument}, context): Content[] {
    const {settings} = context;
    const object = declarationFor(argument, 'short', context);
    if (!object) return [];
    const lines = processed(object, context);
    // A module's page has a title already.
    const blocks = parseLines(
      isModule(object) ? splitTitle(lines).rest : lines,
      settings.docstringMarkup,
      context,
    );
    return addTypeFields(
      blocks,
      describedTypes(object, settings),
      subjectOf(object, context),
      settings,
    );
  },
});

function rowOf(fullName: string, origin: Origin, context: Context): Row {
  const object = declarationFor(fullName, 'short', context, origin);
  const name = lastPartOf(fullName);
  if (!object) return {name, fullName, summary: [], origin, isMissing: true};
  const {signature, overloads} = object;
  const first = processed(object, context).filter(hasText).slice(0, 1);
  const room = Math.max(10, 60 - name.length);
  return {
    ...{name, fullName, origin},
    signature:
      signature &&
      (overloads.length > 0 ? '(…)' : shortSignature(`(${parametersText(signature)})`, room)),
    summary: wordsOfSummary(parseLines(first, context.settings.docstringMarkup, context)),
  };
}

const summary = defineDirective({
  name: 'autoapisummary',
  description: 'As `autosummary`, for the full names of objects in `autoapi_dirs`.',
  options: summaryOptions,
  body: 'text',
  run({body, options}, context) {
    const rows = namesIn(body).map(([name, origin]) =>
      rowOf(name.replace(/^~/, ''), origin, context),
    );
    const shown = options.nosignatures ? rows.map((row) => ({...row, signature: undefined})) : rows;
    return [summaryTable(shown, context), toctreeOf(rows, options, context)];
  },
});

const nestedParse = defineDirective({
  name: 'autoapi-nested-parse',
  description: "Shows its body. sphinx-autoapi's templates put it around a module's docstring.",
  run: ({parseBody}) => parseBody(),
});

export const directives = [docstring, summary, nestedParse];
