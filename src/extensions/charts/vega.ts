/** Vega and Vega-Lite charts, which come as JSON or inside the HTML that Altair writes. */
import {asRecord, isRecord} from '../../base/settings/data.js';
import {joined, type Metadata} from '../notebooks/index.js';
import {isOnlyBoxes, valuesAfter} from './script-json.js';

/** Altair has written the last part as both `+json` and `.json`. */
const mediaType = /^application\/vnd\.vega(lite)?\.v\d+[+.]json$/;

export function vegaFigure(data: Metadata, metadata: Metadata): Metadata | undefined {
  const type = Object.keys(data).find((one) => mediaType.test(one) && isRecord(data[one]));
  if (type) {
    const mode = type.includes('lite') ? 'vega-lite' : 'vega';
    return {spec: data[type], options: {mode, ...asRecord(asRecord(metadata[type]).embed_options)}};
  }
  const html = joined(data['text/html']);
  if (html.split('(function(spec, embedOpt)').length !== 2 || !isOnlyBoxes(html)) return undefined;
  const [spec, options] = valuesAfter(/^\s*\}\)\((?=\{")/m, html);
  return isRecord(spec) ? {spec, options: asRecord(options)} : undefined;
}
