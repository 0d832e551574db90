// Outputs in the shapes that Python's chart libraries give them, cut down to what we rely on.
import {createRequire} from 'node:module';
import {display} from './notebook.js';

const json = JSON.stringify;

export const bars = {data: [{type: 'bar', x: ['a]', 'b"'], y: [1, 3]}], layout: {height: 300}};
export const plotlyJson = display({'application/vnd.plotly.v1+json': bars});
export const plotlyLoader = display({
  'text/html':
    '<script>\nwindow.PlotlyConfig = {};</script><script src="https://charts.invalid/plotly.js"></script>',
});
export const plotlyHtml = display({
  'text/html': `<div><div id="p-1" class="plotly-graph-div"></div><script>require(["plotly"], function(Plotly) {
    Plotly.newPlot( "p-1", ${json(bars.data)}, ${json(bars.layout)}, {"responsive": true} ).then(function(){
    Plotly.addFrames('p-1', [{"name": "later"}]); }) })</script></div>`,
});

export const spec = {
  data: {
    values: [
      {a: 'x', b: 1},
      {a: 'y', b: 2},
    ],
  },
  mark: 'bar',
  encoding: {x: {field: 'a', type: 'nominal'}, y: {field: 'b', type: 'quantitative'}},
};
export const altairHtml = display({
  'text/plain': 'alt.Chart(...)',
  'text/html': `<style>#altair-viz-1 {}</style><div id="altair-viz-1"></div><script>
  (function(spec, embedOpt){
    if (typeof define === "function") require(["vega-embed"], draw);
  })(${json(spec)}, {"mode": "vega-lite", "renderer": "svg"});</script>`,
});

export const bokehVersion = createRequire(import.meta.url)('@bokeh/bokehjs/package.json').version;

/** The outputs of `output_notebook()` and of `show()` for a slider. */
export function bokeh(version, urls = [`https://charts.invalid/bokeh-${version}.min.js`]) {
  const slider = {
    type: 'object',
    name: 'Slider',
    id: 'p1',
    attributes: {title: 'Depth', start: 0, end: 5, value: 2},
  };
  const docs = {d1: {version, title: 'Plot', roots: [slider]}};
  return [
    display({
      'text/html':
        '<div><a class="bk-notebook-logo"></a><span id="b">Loading BokehJS ...</span></div>',
    }),
    display({
      'application/javascript': `const js_urls = ${json(urls)};`,
      'application/vnd.bokehjs_load.v0+json': '',
    }),
    display({'text/html': '\n<div id="box" data-root-id="p1" style="display: contents;"></div>\n'}),
    display({
      'application/javascript': `const docs_json = ${json(docs)};\nconst render_items = [{"docid":"d1","roots":{"p1":"box"}}];`,
      'application/vnd.bokehjs_exec.v0+json': '',
    }),
  ];
}

export const widgetView = (id, text = `Widget ${id}`) =>
  display({
    'application/vnd.jupyter.widget-view+json': {version_major: 2, model_id: id},
    'text/plain': text,
  });

export const widgetModel = (name, state = {}, module = '@jupyter-widgets/controls') => ({
  model_name: `${name}Model`,
  model_module: module,
  model_module_version: '2.0.0',
  state,
});

/** A notebook's metadata, with these models saved in it. */
export const savedWidgets = (state) => ({
  widgets: {
    'application/vnd.jupyter.widget-state+json': {version_major: 2, version_minor: 0, state},
  },
});
