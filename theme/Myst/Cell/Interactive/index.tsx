import React, {useEffect, useMemo, useRef, type ReactNode} from 'react';
import Html from '@theme/Myst/Html';

export interface Props {
  /** The HTML is trusted, and every tag in it is closed. */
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

/**
 * Finds out whether scripts ran. A browser runs those of a page that it loads, but not those that
 * React inserts.
 */
const probe = '<script>document.currentScript.dataset.ran = "true"</script>';

/** A notebook's HTML output that has scripts, such as an interactive chart. */
export default function MystCellInteractive({html}: Props): ReactNode {
  const box = useRef<HTMLDivElement>(null);

  useEffect(() => {
    const scripts = box.current!.querySelectorAll('script');
    if (scripts[0]?.dataset.ran) return;
    for (const script of scripts) queue = queue.then(() => run(script));
  }, [html]);

  // Rendering it again would wipe out what the scripts drew.
  const content = useMemo(() => <Html html={probe + html} />, [html]);
  return <div ref={box}>{content}</div>;
}
