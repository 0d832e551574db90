import React, {type ReactNode} from 'react';
import clsx from 'clsx';
import styles from './styles.module.css';

export interface Props {
  /** Its domain and type, such as `py:class`. */
  readonly kind?: string;
  readonly className?: string;
  /** Its signatures, and then a `dd` with its description and members. */
  readonly children?: ReactNode;
}

/** A described object, such as a class, a function or a command-line option. */
export default function MystObject({kind, className, children}: Props): ReactNode {
  return (
    <dl className={clsx('myst-object', styles.object, className)} data-kind={kind}>
      {children}
    </dl>
  );
}
