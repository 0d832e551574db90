import React, {type ReactNode} from 'react';
import clsx from 'clsx';
import styles from './styles.module.css';

export interface Props {
  readonly avatar?: ReactNode;
  readonly author?: ReactNode;
  readonly date?: ReactNode;
  readonly readTime?: ReactNode;
  readonly className?: string;
}

/** A line with the author, date and reading time of a page. */
export default function MystArticleInfo(props: Props): ReactNode {
  const {avatar, author, date, readTime, className} = props;

  return (
    <div className={clsx('myst-article-info', styles.info, className)}>
      {avatar && <div>{avatar}</div>}
      {author && <div className={styles.author}>{author}</div>}
      {date && <div>{date}</div>}
      {readTime && <div>{readTime}</div>}
    </div>
  );
}
