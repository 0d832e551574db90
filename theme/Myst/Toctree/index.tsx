import React, {type ReactNode} from 'react';
import clsx from 'clsx';
import styles from './styles.module.css';

export interface Props {
  readonly caption?: ReactNode;
  readonly className?: string;
  /** Nested lists of links. */
  readonly children?: ReactNode;
}

/** A toctree's list of pages and their sections, under its caption. */
export default function MystToctree({caption, className, children}: Props): ReactNode {
  return (
    <div className={clsx('myst-toctree', className)}>
      {caption && <p className={styles.caption}>{caption}</p>}
      {children}
    </div>
  );
}
