/** An output that comes in several forms, of which the richest that a static page can show is taken. */
import {normalizeText} from '../../../base/files/decode.js';
import {parse5} from '../../../base/files/libraries.js';
import {asRecord, asString} from '../../../base/settings/data.js';
import {code, component, element} from '../../../base/tree/build.js';
import type {Content} from '../../../base/tree/nodes.js';
import {isFarTooDeep, type Context} from '../../../core/extension/index.js';
import type {Metadata} from '../cell-options.js';
import {joined} from './cells.js';
import {imageTypeOf, storeImage, type Store} from './images.js';
import {terminalNodes} from './terminal.js';

interface Display {
  /** The forms, by media type. */
  data: Metadata;
  metadata: Metadata;
  /** The cell's options for its images. */
  image: Metadata;
}

export function textOutput(output: string, kind?: 'stderr' | 'error'): Content[] {
  const content = terminalNodes(output);
  return content.length
    ? [
        {
          ...component('Cell/Text', {kind}, element('samp', {}, content)),
          data: {preformatted: true},
        },
      ]
    : [];
}

const hasScript = (html: string): boolean => /<script[\s>]/i.test(html);

/** Files and embedded images are found and copied only in a page's own HTML, which costs more. */
const hasOwnMedia = (html: string): boolean => / src="(?!https?:|\/\/)/.test(html);

/** With every tag closed, so that an output cannot reach out of its box. Nothing when it is too deep. */
function closed(written: string): string | undefined {
  try {
    return isFarTooDeep(written) ? undefined : parse5().serialize(parse5().parseFragment(written));
  } catch (error) {
    if ((error as Error).name !== 'RangeError') throw error;
    return undefined;
  }
}

function htmlOutput(written: string, context: Context): Content[] {
  const html = closed(written);
  if (html === undefined) {
    context.warn('limit', 'the HTML of an output is nested too deeply, and is shown as text');
    return textOutput(written);
  }
  if (hasScript(html)) return [component('Cell/Interactive', {html})];
  return [
    hasOwnMedia(html) ? {type: 'html', value: `<div>${html}</div>`} : component('Html', {html}),
  ];
}

function imageOutput({data, metadata, image}: Display, type: string, store: Store): Content[] {
  // A figure drawn for a dense screen gives the size at which to show it.
  const size = {...metadata, ...asRecord(metadata[type])};
  const length = (value: unknown): string | undefined =>
    asString(value)?.replace(/^[\d.]+$/, '$&px');
  const width = length(image.width ?? (image.height ? undefined : size.width));
  const height = length(image.height);
  const props = {
    src: storeImage(data, type, store),
    alt: asString(image.alt ?? size.alt) ?? joined(data['text/plain']),
    className: asString(image.classes),
    style: width || height ? {width, height} : undefined,
    loading: 'lazy',
  };
  return [element('img', props)];
}

/** IPython's `Math` and SymPy give one formula in dollars; `Latex` may give prose with formulas. */
function latexOutput(written: string, context: Context): Content[] {
  const tex = written.trim();
  const inner = /^\$\$?([^$]+)\$\$?$/.exec(tex)?.[1] ?? /^\\[[(]([^]+)\\[\])]$/.exec(tex)?.[1];
  if (inner !== undefined || !tex.includes('$')) return context.math(inner ?? tex, {display: true});
  const parts = tex.split(/\$\$?([^$]+)\$\$?/);
  return [
    element(
      'p',
      {},
      parts.map((part, index) => (index % 2 ? context.math(part) : part)),
    ),
  ];
}

export function displayNodes(display: Display, context: Context, store: Store): Content[] {
  const {data} = display;
  const form = (type: string): string => joined(data[type]);
  const imageType = imageTypeOf(data);
  const html = form('text/html');
  const script = form('application/javascript');

  if (html && !(imageType && hasScript(html))) return htmlOutput(html, context);
  if (imageType) return imageOutput(display, imageType, store);
  if (script)
    return htmlOutput(
      `<script>${script.replace(/<(?=\/script|!--)/gi, '\\x3C')}</script>`,
      context,
    );
  if (form('text/markdown')) return context.parseBlocks(normalizeText(form('text/markdown')));
  if (form('text/latex')) return latexOutput(form('text/latex'), context);
  if ('application/json' in data)
    return [code(JSON.stringify(data['application/json'], null, 2), 'json')];

  // What `glue` keeps for another page is not meant to be shown here.
  const types = Object.keys(data).filter(
    (type) => !type.startsWith('application/papermill.record'),
  );
  if (types.length > 0 && !('text/plain' in data)) {
    context.warn('notebook', `an output of the type "${types[0]}" cannot be shown`);
  }
  return textOutput(form('text/plain'));
}
