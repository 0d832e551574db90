/** Runs scripts that were written for a page that the browser loads whole, as Sphinx's pages are. */
import {execute} from '@theme/Myst/Script/load';

let queue: Promise<unknown> = Promise.resolve();

/**
 * One script may load the library that a later one uses, so all run in turn. A task is given up
 * when its `signal` aborts, so that a slow server does not hold up the scripts of the next page.
 */
export function inTurn(signal: AbortSignal, task: () => Promise<unknown>): void {
  const aborted = new Promise((resolve) => signal.addEventListener('abort', resolve));
  queue = queue.then(() => signal.aborted || Promise.race([task(), aborted])).catch(console.error);
}

/** Replaces a method until the function that is returned is called. */
function override(owner: object, name: string, method: unknown): () => void {
  const before = Object.getOwnPropertyDescriptor(owner, name);
  Reflect.set(owner, name, method);
  return () => {
    if (Reflect.get(owner, name) !== method) return;
    if (before) Object.defineProperty(owner, name, before);
    else Reflect.deleteProperty(owner, name);
  };
}

/**
 * Runs a script, and gives the functions that it wants called when the page has loaded. Those
 * events are past, and `document.write` would now erase the page, so both are stood in for.
 */
export async function run(script: HTMLScriptElement, insert: () => void): Promise<(() => void)[]> {
  const waiting: (() => void)[] = [];
  const wait = (type: string, listener: EventListenerOrEventListenerObject, on: EventTarget) =>
    waiting.push(() => {
      const standIn = new EventTarget();
      standIn.addEventListener(type, 'handleEvent' in listener ? listener : listener.bind(on));
      standIn.dispatchEvent(new Event(type));
    });
  // A module is never the current script.
  const isRunning = (): boolean =>
    document.currentScript === (script.type === 'module' ? null : script);

  const restores = [window, document].map((owner: EventTarget) => {
    const add = owner.addEventListener.bind(owner);
    return override(
      owner,
      'addEventListener',
      (...[type, listener, options]: Parameters<typeof add>) =>
        listener && /^(DOMContentLoaded|load)$/.test(type) && isRunning()
          ? wait(type, listener, owner)
          : add(type, listener, options),
    );
  });
  for (const name of ['write', 'writeln']) {
    const write = (...html: string[]): void =>
      script.before(document.createRange().createContextualFragment(html.join('')));
    restores.push(override(document, name, write));
  }
  const {onload} = window;
  try {
    await execute(script, insert);
  } catch (error) {
    // A browser also goes on to the next script.
    console.error(error);
  }
  for (const restore of restores) restore();
  if (window.onload && window.onload !== onload) {
    wait('load', window.onload, window);
    window.onload = onload;
  }
  return waiting;
}
