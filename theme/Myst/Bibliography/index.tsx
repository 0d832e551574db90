import React, {type ReactNode} from 'react';
import clsx from 'clsx';
import styles from './styles.module.css';

export interface Props {
  readonly className?: string;
  /** The list of works. */
  readonly children?: ReactNode;
}

/** A list of cited works, each with its label or first line hanging out. */
export default function MystBibliography({className, children}: Props): ReactNode {
  return <div className={clsx('myst-bibliography', styles.works, className)}>{children}</div>;
}
