import React, {useEffect, useMemo, useRef, type ReactNode} from 'react';
import Html from '@theme/Myst/Html';
import {loadRequireJs, scriptWith} from '@theme/Myst/Script/load';
import {inTurn, run} from '@theme/Myst/Script/run';
import styles from './styles.module.css';

export interface Props {
  /** The HTML is trusted, and every tag in it is closed. */
  readonly html: string;
  /** The URL of RequireJS, when the scripts expect it. */
  readonly requireJs?: string;
  /** What a reader without JavaScript sees as well. */
  readonly children?: ReactNode;
}

const scripts = /<script[\s>][^]*?<\/script>/gi;
const hasRun = new Set<string>();

function liveCopy({attributes, text, type}: HTMLScriptElement): HTMLScriptElement {
  const script = scriptWith(Object.fromEntries([...attributes].map((a) => [a.name, a.value])));
  // When the reader comes back to the page, a global `const` cannot be declared again. A block's can.
  const isRepeat = hasRun.has(text) && /^(|.*javascript)$/i.test(type);
  script.text = isRepeat ? `{${text}\n}` : text;
  hasRun.add(text);
  return script;
}

/** A notebook's HTML output that has scripts. */
export default function MystCellInteractive({html, requireJs, children}: Props): ReactNode {
  const box = useRef<HTMLDivElement>(null);

  // The scripts are left out of the built page and run here, so that they run in the same order and
  // after the same libraries, whether the page was loaded or reached by a link.
  useEffect(() => {
    const left = new AbortController();
    const holder = box.current!.firstElementChild!;
    holder.innerHTML = html;
    inTurn(left.signal, async () => {
      if (requireJs) await loadRequireJs(requireJs).catch(console.error);
      const waiting = [];
      for (const inert of holder.querySelectorAll('script')) {
        if (left.signal.aborted) return;
        const script = liveCopy(inert);
        waiting.push(...(await run(script, () => inert.replaceWith(script))));
      }
      for (const call of waiting) call();
    });
    return () => left.abort();
  }, [html, requireJs]);

  // Rendering it again would wipe out what the scripts drew.
  const content = useMemo(() => <Html html={html.replace(scripts, '')} />, [html]);
  return (
    <div ref={box}>
      {content}
      {children && <div className={styles.still}>{children}</div>}
    </div>
  );
}
