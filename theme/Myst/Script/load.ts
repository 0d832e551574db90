/** Loads scripts into a page that is already running. Nothing here may be called on the server. */

const loaded = new Map<string, Promise<void>>();
const guarded = new WeakSet<object>();

/**
 * A library that sees `define.amd` hands itself to RequireJS and sets no global. RequireJS stays
 * when the reader moves on to other pages, so it is hidden from every file that it did not ask for.
 */
function confineRequireJs(): void {
  const {define} = window as {define?: {amd?: unknown}};
  const amd = define?.amd;
  if (!define || !amd || guarded.has(define)) return;
  guarded.add(define);
  Object.defineProperty(define, 'amd', {
    get: () =>
      document.currentScript?.matches('[src]:not([data-requiremodule])') ? undefined : amd,
  });
}

/** Resolves when the script, which `insert` puts in the page, has run. */
export function execute(script: HTMLScriptElement, insert: () => void): Promise<void> {
  const isFetched = script.src && /^(|module|.*javascript)$/i.test(script.type) && !script.noModule;
  return new Promise<void>((resolve, reject) => {
    script.addEventListener('load', () => resolve());
    script.addEventListener('error', () => reject(new Error(`Cannot load ${script.src}`)));
    insert();
    if (!isFetched) resolve();
  }).then(confineRequireJs);
}

export function scriptWith(attributes: Record<string, string>): HTMLScriptElement {
  const script = document.createElement('script');
  for (const [name, value] of Object.entries(attributes)) script.setAttribute(name, value);
  return script;
}

/** Loads a library once for the whole visit. One that failed is tried again when next asked for. */
export function loadLibrary(src: string): Promise<void> {
  if (!loaded.has(src)) {
    const script = scriptWith({src});
    const loading = execute(script, () => document.head.append(script));
    loading.catch(() => loaded.delete(src));
    loaded.set(src, loading);
  }
  return loaded.get(src)!;
}

/** Each library may need those before it. */
export async function loadLibraries(sources: readonly string[]): Promise<void> {
  for (const src of sources) await loadLibrary(src);
}

/** Leaves in place a RequireJS that the project has loaded itself, with its configuration. */
export async function loadRequireJs(src: string): Promise<void> {
  if (!('requirejs' in window)) await loadLibrary(src);
}

export async function loadJson<Value>(url: string): Promise<Value> {
  const response = await fetch(url);
  if (!response.ok) throw new Error(`Cannot load ${url}`);
  return response.json();
}
