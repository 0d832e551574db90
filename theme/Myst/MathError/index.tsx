import React, {type ReactNode} from 'react';
import clsx from 'clsx';
import styles from './styles.module.css';

export interface Props {
  readonly source: string;
  /** What is wrong with it. */
  readonly message: string;
  readonly display?: boolean;
}

/** The source of a formula that cannot be set. */
export default function MystMathError({source, message, display}: Props): ReactNode {
  return (
    <code className={clsx(styles.error, display && styles.display)} title={message} dir="ltr">
      {source}
    </code>
  );
}
