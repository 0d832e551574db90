/** An output that comes in several forms, of which the richest that a static page can show is taken. */
import {normalizeText} from '../../../base/files/decode.js';
import {asString} from '../../../base/settings/data.js';
import {code, element, inlineCode} from '../../../base/tree/build.js';
import type {Asset, Content} from '../../../base/tree/nodes.js';
import type {Context} from '../../../core/extension/index.js';
import {cellOption} from '../cell-options.js';
import {fromHooks, type Display} from '../state.js';
import {joined} from './cells.js';
import {hasScript, htmlOutput, isPhrasing, scriptAsHtml} from './html.js';
import {imageOutput, imageTypeOf} from './images.js';
import {textOutput} from './terminal.js';

/** Data for a component to fetch, which keeps it out of both the page's HTML and its script. */
export const storeJson = (value: unknown, {store}: Context): Asset => ({
  asset: 'file',
  file: store(Buffer.from(JSON.stringify(value)), '.json'),
});

/** IPython's `Math` and SymPy give one formula in dollars; `Latex` may give prose with formulas. */
function soleFormula(written: string): string | undefined {
  const tex = written.trim();
  const inner = /^\$\$?([^$]+)\$\$?$/.exec(tex)?.[1] ?? /^\\[[(]([^]+)\\[\])]$/.exec(tex)?.[1];
  return inner ?? (tex.includes('$') ? undefined : tex);
}

export const bareLatex = (written: string): string => soleFormula(written) ?? written;

const proseWithFormulas = (written: string, context: Context): Content[] =>
  written
    .trim()
    .split(/\$\$?([^$]+)\$\$?/)
    .flatMap((value, index) => (index % 2 ? context.math(value) : [{type: 'text', value}]));

function latexOutput(written: string, context: Context): Content[] {
  const tex = soleFormula(written);
  return tex === undefined
    ? [element('p', {}, proseWithFormulas(written, context))]
    : context.math(tex, {display: true});
}

/** MyST-NB reads Markdown as CommonMark unless it is told another `format`. */
export function markdownNodes(
  written: string,
  format: unknown,
  context: Context,
  inline = false,
): Content[] {
  const strict = format === 'myst' ? undefined : format === 'gfm' ? format : 'commonmark';
  const options = {strict, markup: 'myst', fixedLine: context.origin.line} as const;
  return (inline ? context.parseInline : context.parseBlocks)(normalizeText(written), options);
}

function mediaOutput({data}: Display, type: string, {store}: Context): Content[] {
  const [tag, suffix] = type.split('/');
  const file = store(Buffer.from(joined(data[type]), 'base64'), `.${suffix}`);
  return [element(tag!, {src: {asset: 'file', file}, controls: true, className: 'myst-embedded'})];
}

/** Python's default text for an object, and Altair's advice to its user, tell a reader nothing. */
const isPlaceholder = (text: string): boolean => /^<[^<>\n]*( object| at 0x\w+)>/.test(text);

/** The stored picture or text of an output that a script draws. */
export function stillNodes(display: Display, context: Context): Content[] {
  const text = joined(display.data['text/plain']);
  return imageTypeOf(display.data)
    ? [imageOutput(display, context)]
    : isPlaceholder(text)
      ? []
      : textOutput(text, context);
}

export function displayNodes(display: Display, context: Context): Content[] {
  const own = fromHooks(context, (hooks) => hooks.showOutput?.(display, context));
  if (own) return own;
  const {data, options} = display;
  const form = (type: string): string => joined(data[type]);
  const option = (name: string): unknown => cellOption(name, options, context);
  const still = (): Content[] => stillNodes(display, context);
  const [html, script] = [form('text/html'), form('application/javascript')];
  const media = Object.keys(data).find((type) => /^(audio|video)\/\w+$/.test(type));

  if (html) return htmlOutput(html, still, context);
  if (script) return htmlOutput(scriptAsHtml(script), still, context);
  if (media) return mediaOutput(display, media, context);
  if (imageTypeOf(data)) return [imageOutput(display, context)];
  if (form('text/markdown'))
    return markdownNodes(form('text/markdown'), option('markdown_format'), context);
  if (form('text/latex')) return latexOutput(form('text/latex'), context);
  if ('application/json' in data)
    return [code(JSON.stringify(data['application/json'], null, 2), 'json')];

  // What `glue` keeps is not meant to be shown here, and a chart without its library has had a warning.
  const types = Object.keys(data).filter(
    (type) => !/^application\/(papermill\.record|vnd\.(plotly|vega))/.test(type),
  );
  if (types.length > 0 && !('text/plain' in data))
    context.warn('notebook', `an output of the type "${types[0]}" cannot be shown`);
  return textOutput(form('text/plain'), context, undefined, asString(option('text_lexer')));
}

/** The output for a line of text, or nothing when its richest form is a block, such as a table or chart. */
export function inlineNodes(display: Display, context: Context): Content[] | undefined {
  const {data} = display;
  const form = (type: string): string => joined(data[type]);
  const html = form('text/html');
  const isDrawn = Object.keys(data).some((type) =>
    /^(application\/(vnd\.|javascript)|audio|video)/.test(type),
  );
  if (isDrawn || hasScript(html) || !isPhrasing(html)) return undefined;
  if (html) return [{type: 'html', value: `<span>${html}</span>`}];
  if (imageTypeOf(data)) return [imageOutput(display, context)];
  if (form('text/markdown'))
    return markdownNodes(
      form('text/markdown'),
      cellOption('markdown_format', {}, context),
      context,
      true,
    );
  const tex = form('text/latex') && soleFormula(form('text/latex'));
  if (tex !== '') return tex ? context.math(tex) : proseWithFormulas(form('text/latex'), context);
  return [inlineCode(form('text/plain'))];
}
