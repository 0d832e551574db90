/** Plotly's figures, which come as JSON or as HTML, by the renderer that the notebook used. */
import {asRecord, isRecord} from '../../base/settings/data.js';
import {joined, type Metadata} from '../notebooks/index.js';
import {isOnlyBoxes, valuesAfter} from './script-json.js';

/** The height that Plotly gives a figure in a notebook. */
const usualHeight = 525;

/** The output that brings the library, once for the notebook. Its `notebook` renderer has all 5 MB in it. */
export function isPlotlyLoader(data: Metadata): boolean {
  const html = joined(data['text/html']);
  return (
    /^\s*<script[^>]*>\s*window\.PlotlyConfig/.test(html) &&
    !/<div[^<>]+plotly-graph-div/.test(html)
  );
}

function fromHtml(html: string): Metadata | undefined {
  const [, ...boxes] = html.split(/<div[^<>]+plotly-graph-div/);
  if (boxes.length !== 1 || !isOnlyBoxes(html)) return undefined;
  const [data, layout, config] = valuesAfter(
    /Plotly\.(newPlot|plot)\(\s*(["'])[\w-]+\2/,
    boxes[0]!,
  );
  const [frames] = valuesAfter(/Plotly\.addFrames\(\s*(["'])[\w-]+\1/, boxes[0]!);
  return Array.isArray(data) ? {data, layout, config, frames} : undefined;
}

export function plotlyFigure(data: Metadata): {figure: Metadata; height: number} | undefined {
  const json = data['application/vnd.plotly.v1+json'];
  const figure = isRecord(json) ? json : fromHtml(joined(data['text/html']));
  if (!figure) return undefined;
  const {height} = asRecord(figure.layout);
  return {figure, height: typeof height === 'number' ? height : usualHeight};
}
