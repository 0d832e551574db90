import React, {type ReactNode} from 'react';
import clsx from 'clsx';
import styles from './styles.module.css';

export interface Props {
  readonly label?: ReactNode;
  /** The label without markup. */
  readonly text?: string;
  /** Tabs of one group with the same key are chosen together. */
  readonly sync?: string;
  readonly selected?: boolean;
  readonly className?: string;
  readonly labelClassName?: string;
  readonly children?: ReactNode;
}

/** The content of one tab. `Myst/Tabs` reads its props to make the label. */
export default function MystTabsItem({text, className, children}: Props): ReactNode {
  return (
    <div className={clsx(styles.content, className)} data-label={text}>
      {children}
    </div>
  );
}
