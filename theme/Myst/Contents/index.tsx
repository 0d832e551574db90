import React, {useId, type ReactNode} from 'react';
import clsx from 'clsx';
import styles from './styles.module.css';

export interface Props {
  readonly title?: ReactNode;
  readonly className?: string;
  /** Nested lists of links. */
  readonly children?: ReactNode;
}

/** A table of the page's own sections. */
export default function MystContents({title, className, children}: Props): ReactNode {
  const titleId = useId();

  return (
    <nav
      className={clsx('myst-contents', styles.contents, className)}
      aria-labelledby={title ? titleId : undefined}
    >
      {title && (
        <p id={titleId} className={styles.title}>
          {title}
        </p>
      )}
      {children}
    </nav>
  );
}
