import React, {type ReactNode} from 'react';
import clsx from 'clsx';
import styles from './styles.module.css';

export interface Props {
  readonly of: 'terms' | 'modules';
  /** Nested lists of links. */
  readonly children?: ReactNode;
}

/** One letter of the general index, or the index of Python modules. */
export default function MystIndex({of, children}: Props): ReactNode {
  return (
    <div className={clsx('myst-index', styles.index, of === 'terms' && styles.columns)}>
      {children}
    </div>
  );
}
