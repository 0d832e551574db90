/**
 * Plotly, Vega, Altair and Bokeh charts in notebooks. A chart's data becomes a file of the site, and
 * the library that the site has installed draws it. Without the library, the output's own scripts run.
 */
import type {Asset, Content, Props} from '../../base/tree/nodes.js';
import {defineExtension, type Context} from '../../core/extension/index.js';
import {bundlesOf, joined, notebooks, stillNodes, storeJson} from '../notebooks/index.js';
import type {Display, Metadata} from '../notebooks/index.js';
import {bokehFigure, bokehScripts, isBokehBox, isBokehLoader, loadedUrls} from './bokeh.js';
import {isPlotlyLoader, plotlyFigure} from './plotly.js';
import {vegaFigure} from './vega.js';

type Show = (display: Display, context: Context) => Content[] | undefined;

const chart = (
  name: string,
  figure: unknown,
  props: Props,
  display: Display,
  context: Context,
): Content[] => [
  context.component(
    name,
    {figure: storeJson(figure, context), ...props},
    stillNodes(display, context),
  ),
];

/** The scripts of packages, when all of them are installed. Only an output that has no HTML needs them. */
function librariesOf(
  scripts: Record<string, string>,
  what: string,
  {data}: Display,
  context: Context,
): Asset[] | undefined {
  const names = Object.keys(scripts);
  const packages = context.findPackages(names, 'text/html' in data ? undefined : what);
  return packages?.map((one, index) => one.asset(scripts[names[index]!]!));
}

/** Whether an output uses the library that Plotly's loader brings, in a way that we cannot draw. */
const needsPlotlyLoader = (data: Metadata): boolean =>
  /\bPlotly\./.test(joined(data['text/html']) + joined(data['application/javascript'])) &&
  !isPlotlyLoader(data) &&
  !plotlyFigure(data);

const showPlotly: Show = (display, context) => {
  const isLoader = isPlotlyLoader(display.data);
  const found = isLoader ? undefined : plotlyFigure(display.data);
  if (!found && !isLoader) return undefined;
  const libraries = librariesOf(
    {'plotly.js-dist-min': 'plotly.min.js'},
    'a Plotly figure',
    display,
    context,
  );
  if (!libraries) return undefined;
  if (found)
    return chart('Cell/Plotly', found.figure, {libraries, height: found.height}, display, context);
  return bundlesOf(context).some(needsPlotlyLoader) ? undefined : [];
};

const vegaScripts = Object.fromEntries(
  ['vega', 'vega-lite', 'vega-embed'].map((name) => [name, `build/${name}.min.js`]),
);

const showVega: Show = (display, context) => {
  const figure = vegaFigure(display.data, display.metadata);
  const libraries = figure && librariesOf(vegaScripts, 'a Vega chart', display, context);
  return libraries && chart('Cell/Vega', figure, {libraries}, display, context);
};

const minorOf = (version: unknown): string => String(version).split('.', 2).join('.');

const showBokeh: Show = (display, context) => {
  const figure = bokehFigure(display.data);
  if (!figure && !isBokehLoader(display.data) && !isBokehBox(display.data)) return undefined;
  const bundles = bundlesOf(context);
  const loader = bundles.findLast(isBokehLoader);
  const named = loader ? loadedUrls(loader) : [];
  // A notebook that holds the library itself, or has a plot that we cannot read, is left to its scripts.
  const isUnread = (data: Metadata): boolean =>
    'application/vnd.bokehjs_exec.v0+json' in data && !bokehFigure(data);
  if ((loader && named.length === 0) || bundles.some(isUnread)) return undefined;
  if (!figure) return [];

  const [installed] =
    context.findPackages(['@bokeh/bokehjs'], loader ? undefined : 'a Bokeh plot') ?? [];
  if (!installed && !loader) return stillNodes(display, context);
  const isSame = minorOf(installed?.version) === minorOf(figure.doc.version);
  const props = {
    libraries: installed ? bokehScripts(JSON.stringify(figure)).map(installed.asset) : [],
    version: installed?.version,
    named: isSame || !loader ? undefined : named,
  };
  return chart('Cell/Bokeh', figure, props, display, context);
};

export const charts = defineExtension({
  name: 'charts',
  needs: [notebooks],
  notebooks: {
    showOutput: (display, context) =>
      context.folder.site &&
      (showPlotly(display, context) ?? showVega(display, context) ?? showBokeh(display, context)),
  },
});
