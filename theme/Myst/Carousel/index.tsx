import React, {type CSSProperties, type ReactNode} from 'react';
import clsx from 'clsx';
import styles from './styles.module.css';

export interface Props {
  /** How many cards show at once. */
  readonly columns: number;
  readonly className?: string;
  readonly children?: ReactNode;
}

/** One row of cards that scrolls sideways. */
export default function MystCarousel({columns, className, children}: Props): ReactNode {
  // Focus lets a keyboard scroll it.
  return (
    <div
      className={clsx('sd-cards-carousel thin-scrollbar', styles.carousel, className)}
      style={{'--myst-carousel-columns': columns} as CSSProperties}
      tabIndex={0}
    >
      {children}
    </div>
  );
}
