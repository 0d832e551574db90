import React, {type CSSProperties, type ReactNode} from 'react';
import clsx from 'clsx';
import styles from './styles.module.css';

export interface Props {
  /** How many characters the signature needs to stand on one line. */
  readonly length: number;
  /** Whether each parameter has a line of its own, however much room there is. */
  readonly broken?: boolean;
  /** A `span` for each parameter. */
  readonly children?: ReactNode;
}

/** The parameters of a signature: on one line when they fit, and otherwise one to a line. */
export default function MystObjectParameters({length, broken, children}: Props): ReactNode {
  return (
    <span
      className={clsx('myst-parameters', styles.parameters, broken && styles.broken)}
      style={{'--myst-length': length} as CSSProperties}
    >
      {children}
    </span>
  );
}
