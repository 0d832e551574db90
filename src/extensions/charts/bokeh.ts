/**
 * Bokeh's outputs. `output_notebook()` gives a banner and a script that loads the library, and each
 * `show()` gives an empty box and a script that draws in it.
 */
import {asRecord, asString} from '../../base/settings/data.js';
import {joined, type Metadata} from '../notebooks/index.js';
import {valuesAfter} from './script-json.js';

export interface BokehFigure {
  doc: Metadata;
  roots: string[];
}

export const isBokehLoader = (data: Metadata): boolean =>
  'application/vnd.bokehjs_load.v0+json' in data;

/** The URLs of the library that a loader names. There are none when it has the library in itself. */
export function loadedUrls(loader: Metadata): string[] {
  const [urls] = valuesAfter(/\b(const|var) js_urls =/, joined(loader['application/javascript']));
  return [urls].flat().filter((url) => typeof url === 'string');
}

/** Whether an output is the banner or an empty box. */
export function isBokehBox(data: Metadata): boolean {
  const html = joined(data['text/html']);
  return (
    /^\s*<div [^<>]*data-root-id=[^<>]*><\/div>\s*$/.test(html) ||
    (html.includes('bk-') && />Loading BokehJS \.\.\.<\/span>\s*<\/div>\s*$/.test(html))
  );
}

export function bokehFigure(data: Metadata): BokehFigure | undefined {
  if (!('application/vnd.bokehjs_exec.v0+json' in data)) return undefined;
  const script = joined(data['application/javascript']);
  const [docs] = valuesAfter(/\b(const|var) docs_json =/, script);
  const [items] = valuesAfter(/\b(const|var) render_items =/, script);
  const {docid, roots} = asRecord([items].flat()[0]);
  const doc = asRecord(asRecord(docs)[asString(docid) ?? '']);
  return doc.version ? {doc, roots: Object.keys(asRecord(roots))} : undefined;
}

/** The parts of BokehJS besides its core, with what shows that a document needs each. */
const parts: [name: string, sign: RegExp][] = [
  ['gl', /"output_backend":"webgl"/],
  [
    'widgets',
    /"(name|type)":"\w*(Button|Group|Input|Picker|Select|Slider|Choice|Checkbox|Switch|Toggle|Dropdown|Spinner|Div|Paragraph|PreText|Progress|Table|DataCube)"/,
  ],
  ['tables', /"(name|type)":"(DataTable|DataCube)"/],
  ['mathjax', /"(name|type)":"(TeX|MathML|Ascii)"|\$\$|\\\\[[(]/],
];

/** The files of the `@bokeh/bokehjs` package that a document needs, in the order in which they load. */
export function bokehScripts(json: string): string[] {
  const names = parts.filter(([, sign]) => sign.test(json)).map(([name]) => `bokeh-${name}`);
  return ['bokeh', ...names].map((name) => `build/js/${name}.min.js`);
}
