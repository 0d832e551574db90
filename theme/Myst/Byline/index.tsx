import React, {type ReactNode} from 'react';
import clsx from 'clsx';
import styles from './styles.module.css';

export interface Props {
  readonly subtitle?: ReactNode;
  readonly authors?: ReactNode;
  readonly date?: ReactNode;
}

/** The subtitle, authors and date that stand below the title of a mystmd page. */
export default function MystByline({subtitle, authors, date}: Props): ReactNode {
  return (
    <div className={clsx('myst-byline', styles.byline)}>
      {subtitle && <p className={styles.subtitle}>{subtitle}</p>}
      {authors && <p>{authors}</p>}
      {date && <p>{date}</p>}
    </div>
  );
}
