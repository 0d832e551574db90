import React, {useRef, useState, type ReactNode} from 'react';
import clsx from 'clsx';
import {translate} from '@docusaurus/Translate';
import useIsomorphicLayoutEffect from '@docusaurus/useIsomorphicLayoutEffect';
import styles from './styles.module.css';

/** Draws in an empty element, and gives the function that frees what it took. */
export type Draw = (element: HTMLElement) => Promise<() => void>;

export interface Props {
  /** It is drawn again when this changes. */
  readonly id: string;
  readonly draw: Draw;
  /** The height in pixels to keep free for it, so that the page does not jump. */
  readonly height?: number;
  /** The stored picture or text, which is shown until it is drawn and if it cannot be. */
  readonly children?: ReactNode;
}

/** The box of a chart or widget that a library draws in the browser. */
export default function MystCellDrawing({id, draw, height, children}: Props): ReactNode {
  const box = useRef<HTMLDivElement>(null);
  const [state, setState] = useState<'waiting' | 'drawn' | 'failed'>('waiting');

  // A layout effect is cleaned up while the element is still in the page, which a widget insists on.
  useIsomorphicLayoutEffect(() => {
    const element = box.current!.appendChild(document.createElement('div'));
    let free: (() => void) | undefined;
    draw(element)
      .then((given) => {
        if (!element.isConnected) return given();
        free = given;
        setState('drawn');
      })
      .catch((error: unknown) => {
        if (!element.isConnected) return;
        console.error(error);
        element.remove();
        setState('failed');
      });
    return () => {
      try {
        free?.();
      } catch (error) {
        // A library's failure to tidy up must not bring down the next page.
        console.error(error);
      }
      element.remove();
    };
  }, [id]);

  return (
    <div
      className={clsx('myst-drawing', styles.drawing, styles[state])}
      data-state={state}
      style={height ? {['--myst-drawing-height' as string]: `${height}px`} : undefined}
    >
      <div ref={box} className={styles.paper} />
      {state !== 'drawn' && (
        <div className={styles.still}>
          {children}
          <p className={styles.notice}>
            {state === 'failed'
              ? translate({
                  id: 'theme.myst.drawing.failed',
                  message: 'This output could not be drawn.',
                })
              : translate({
                  id: 'theme.myst.drawing.needsScript',
                  message: 'This interactive output needs JavaScript.',
                })}
          </p>
        </div>
      )}
    </div>
  );
}
