import React, {type ReactNode} from 'react';
import clsx from 'clsx';
import styles from './styles.module.css';

export interface Props {
  readonly title: ReactNode;
  readonly icon?: ReactNode;
  readonly open?: boolean;
  readonly children?: ReactNode;
}

/** The inside of an admonition that opens and closes at its title. */
export default function MystAdmonitionCollapsible({title, icon, open, children}: Props): ReactNode {
  return (
    <details className={clsx('myst-dropdown', styles.collapsible)} open={open}>
      <summary className={styles.admonitionHeading}>
        {icon}
        <span className={styles.title}>{title}</span>
      </summary>
      <div className={styles.content}>{children}</div>
    </details>
  );
}
