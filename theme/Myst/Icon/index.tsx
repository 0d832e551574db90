import React, {type ReactNode} from 'react';
import clsx from 'clsx';
import styles from './styles.module.css';

export interface Props {
  /** The inside of the `<svg>` element, from an icon set. */
  readonly svg: string;
  readonly viewBox: string;
  /** A CSS length, `1em` by default. */
  readonly height?: string;
  readonly className?: string;
}

/** A decorative icon in a line of text. */
export default function MystIcon({svg, viewBox, height, className}: Props): ReactNode {
  return (
    <svg
      className={clsx('myst-icon', styles.icon, className)}
      style={height ? {height} : undefined}
      viewBox={viewBox}
      aria-hidden="true"
      dangerouslySetInnerHTML={{__html: svg}}
      suppressHydrationWarning
    />
  );
}
