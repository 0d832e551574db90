import React, {useEffect, useRef, type ReactNode} from 'react';
import useIsBrowser from '@docusaurus/useIsBrowser';
import Html from '@theme/Myst/Html';

export interface Props {
  /** Trusted, and with every tag closed. */
  readonly html: string;
}

/** One output may load the library that a later one uses, so all scripts run in turn. */
let queue = Promise.resolve();

function run(inert: HTMLScriptElement): Promise<void> {
  const script = document.createElement('script');
  for (const {name, value} of inert.attributes) script.setAttribute(name, value);
  script.text = inert.text;
  const loads = script.src && /^(|module|.*javascript)$/.test(script.type) && !script.noModule;
  return new Promise((resolve) => {
    if (!inert.isConnected) return resolve();
    script.onload = script.onerror = () => resolve();
    inert.replaceWith(script);
    if (!loads) resolve();
  });
}

/** A notebook's HTML output that has scripts, such as an interactive chart. */
export default function MystCellInteractive({html}: Props): ReactNode {
  const box = useRef<HTMLDivElement>(null);
  // The browser runs the scripts of a page that it loads, but not those that React inserts.
  const served = useRef(useIsBrowser() ? undefined : html);

  useEffect(() => {
    if (served.current === html) return;
    for (const script of box.current!.querySelectorAll('script')) {
      queue = queue.then(() => run(script));
    }
  }, [html]);

  return (
    <div ref={box}>
      <Html html={html} />
    </div>
  );
}
