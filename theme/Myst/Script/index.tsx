import type {ReactNode} from 'react';
import useIsomorphicLayoutEffect from '@docusaurus/useIsomorphicLayoutEffect';
import {scriptWith} from '@theme/Myst/Script/load';
import {inTurn, run} from '@theme/Myst/Script/run';

export interface Props {
  readonly src?: string;
  /** The code of a script that has no `src`. */
  readonly code?: string;
  /** The URLs of the files that it loads. They are named here only so that the bundler publishes them. */
  readonly beside?: readonly string[];
  /** Any other attributes, named as in HTML. */
  readonly attributes?: Readonly<Record<string, string>>;
}

/** For each script that has been run, the functions that it wants called when a page has loaded. */
const started = new Map<string, Promise<(() => void)[]>>();

/**
 * A script that the project adds to each of its pages.
 *
 * It runs once in a visit. What it does on `DOMContentLoaded` or `load` is done for every page.
 */
export default function MystScript({src, code = '', attributes}: Props): ReactNode {
  // A layout effect comes before the effects that run the scripts of outputs, which may need this one.
  useIsomorphicLayoutEffect(() => {
    const left = new AbortController();
    const key = src ?? code;
    const start = (): Promise<(() => void)[]> => {
      if (!started.has(key)) {
        const script = scriptWith({...attributes, ...(src && {src})});
        script.text = code;
        started.set(
          key,
          run(script, () => document.head.append(script)),
        );
      }
      return started.get(key)!;
    };
    const load = async (): Promise<void> => {
      const waiting = await start();
      inTurn(left.signal, async () => waiting.forEach((call) => call()));
    };
    // As in a browser, nothing waits for an `async` script.
    if (attributes?.async === undefined) inTurn(left.signal, load);
    else void load();
    return () => left.abort();
  }, [src, code]);
  return null;
}
