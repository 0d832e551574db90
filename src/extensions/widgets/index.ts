/** Jupyter widgets, in the state that their notebook has saved. */
import {asRecord, asString} from '../../base/settings/data.js';
import type {Asset, Content, Props} from '../../base/tree/nodes.js';
import {defineExtension, type Context} from '../../core/extension/index.js';
import {notebookOf, notebooks, stillNodes, storeJson, type Display} from '../notebooks/index.js';
import {requireJs, requireJsFor} from '../requirejs/index.js';
import {settings} from './settings.js';
import {modelsOf, packageOf, partsOf} from './state.js';

type Url = string | Asset;

declare module '../../base/declarations.js' {
  interface PageState {
    /** The props that all the widgets of the page share, once the first of them has been shown. */
    widgetProps?: Props;
  }
}

const what = 'a Jupyter widget';

function managerOf(context: Context): Props | undefined {
  const named = Object.keys(context.settings.nbIpywidgetsJs);
  const namedManager = named.find((url) => /embed-amd/.test(url));
  const namedRequireJs = named.find((url) => /require(\.min)?\.js/.test(url));
  const [installed] = namedManager
    ? []
    : (context.findPackages(['@jupyter-widgets/html-manager'], what) ?? []);
  const requireJs = namedRequireJs ?? requireJsFor(what, context);
  // The manager asks for the fonts of its icons beside its script.
  const libraries = namedManager
    ? [namedManager]
    : installed && ['dist/libembed-amd.js', ...installed.list('dist/*.woff2')].map(installed.asset);
  return libraries && requireJs ? {libraries, requireJs} : undefined;
}

/** The script of a package of widgets. With `reason`, one that cannot be had gets a warning. */
function scriptOf(
  {name, version}: {name: string; version: string},
  context: Context,
  reason?: string,
): Url | undefined {
  const server = Object.values(context.settings.nbIpywidgetsJs)
    .map((attributes) => asString(asRecord(attributes)['data-jupyter-widgets-cdn']))
    .find(Boolean);
  const [installed] = context.findPackages([name], server ? undefined : reason) ?? [];
  if (installed?.list('dist/index.js').length) return installed.asset('dist/index.js');
  return server && `${server}${name}@${version}/dist/index.js`;
}

/** The manager makes every model of the state, so those that it could not make are left out. */
function sharedProps(models: Record<string, unknown>, context: Context): Props {
  const scripts = new Map<string, Url | undefined>();
  const canBeMade = (id: string): boolean => {
    const from = packageOf(models[id]);
    if (from && !scripts.has(from.name)) scripts.set(from.name, scriptOf(from, context));
    return !from || !!scripts.get(from.name);
  };
  const state = Object.fromEntries(
    Object.entries(models).filter(([id]) => partsOf(id, models)?.every(canBeMade)),
  );
  const found = [...scripts].flatMap(([name, url]) => (url ? {name, url} : []));
  return {
    state: storeJson({version_major: 2, version_minor: 0, state}, context),
    modules: found.map(({name}) => name),
    moduleUrls: found.map(({url}) => url),
  };
}

/** A widget whose state was not saved is shown in its other forms, as Jupyter's own exports do. */
function showOutput(display: Display, context: Context): Content[] | undefined {
  const model = asString(
    asRecord(display.data['application/vnd.jupyter.widget-view+json']).model_id,
  );
  if (!model || !context.folder.site) return undefined;
  const models = modelsOf(notebookOf(context).widgets);
  const packages = partsOf(model, models)?.flatMap((id) => packageOf(models[id]) ?? []);
  const manager = packages?.every((one) => scriptOf(one, context, what)) && managerOf(context);
  if (!manager) return undefined;
  const shared = (context.state.widgetProps ??= sharedProps(models, context));
  return [
    context.component('Cell/Widget', {model, ...manager, ...shared}, stillNodes(display, context)),
  ];
}

export const widgets = defineExtension({
  name: 'widgets',
  needs: [notebooks, requireJs],
  settings,
  notebooks: {showOutput},
});
