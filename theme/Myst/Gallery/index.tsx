import React, {type ReactNode} from 'react';
import clsx from 'clsx';
import styles from './styles.module.css';

export interface Props {
  readonly caption?: ReactNode;
  /** A list of links, each with a picture and a title in it. */
  readonly children?: ReactNode;
}

/** A gallery of pages, each with a picture. */
export default function MystGallery({caption, children}: Props): ReactNode {
  return (
    <div className={clsx('myst-gallery', styles.gallery)}>
      {caption && <p className={styles.caption}>{caption}</p>}
      {children}
    </div>
  );
}
