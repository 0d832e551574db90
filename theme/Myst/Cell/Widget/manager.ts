/** Jupyter's manager of widgets that have no kernel, which comes as modules for RequireJS. */
import {loadJson, loadLibrary, loadRequireJs} from '@theme/Myst/Script/load';

export interface Sources {
  /** The URL of the saved state of all the widgets of a notebook. */
  readonly state: string;
  readonly requireJs: string;
  /** The URL of the manager's script, followed by those of the fonts that lie beside it. */
  readonly libraries: readonly string[];
  /** The names of the other packages that the widgets come from, and the URL of each one's script. */
  readonly modules?: readonly string[];
  readonly moduleUrls?: readonly string[];
}

export interface Manager {
  set_state(state: object): Promise<unknown>;
  get_model(id: string): Promise<unknown>;
  create_view(model: unknown): Promise<{remove(): void}>;
  display_view(view: unknown, element: HTMLElement): Promise<void>;
}

interface RequireJs {
  (names: string[], resolve: (first: never) => void, reject: (error: unknown) => void): void;
  config(options: {paths: Record<string, string>}): void;
}

type ManagerClass = new (options: {loader(name: string): Promise<unknown>}) => Manager;

const managerName = '@jupyter-widgets/html-manager';

/** Gives the function that loads a module. */
async function loadScripts({
  requireJs: url,
  libraries,
  modules = [],
  moduleUrls = [],
}: Sources): Promise<<Module>(name: string) => Promise<Module>> {
  await loadRequireJs(url);
  const requireJs: RequireJs = Reflect.get(window, 'requirejs');
  // The manager looks for its fonts beside the path that RequireJS has for it.
  const urls = [libraries[0]!, ...moduleUrls];
  const paths = [managerName, ...modules].map((name, index) => [
    name,
    urls[index]!.replace(/\.js$/, ''),
  ]);
  requireJs.config({paths: Object.fromEntries(paths)});
  // Its script defines several modules by name, so RequireJS cannot be left to fetch it.
  await loadLibrary(libraries[0]!);
  return (name) => new Promise((resolve, reject) => requireJs([name], resolve, reject));
}

async function createManager(sources: Sources): Promise<Manager> {
  const [state, load] = await Promise.all([loadJson<object>(sources.state), loadScripts(sources)]);
  const {HTMLManager} = await load<{HTMLManager: ManagerClass}>(managerName);
  const manager = new HTMLManager({loader: load});
  await manager.set_state(state);
  return manager;
}

const managers = new Map<string, Promise<Manager>>();

/** The widgets of a notebook share one manager, so that those that are linked move together. */
export function managerOf(sources: Sources): Promise<Manager> {
  if (!managers.has(sources.state)) {
    const creating = createManager(sources);
    creating.catch(() => managers.delete(sources.state));
    managers.set(sources.state, creating);
  }
  return managers.get(sources.state)!;
}
