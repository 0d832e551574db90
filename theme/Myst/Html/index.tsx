import React, {type ReactNode} from 'react';
import clsx from 'clsx';
import styles from './styles.module.css';

export interface Props {
  /** The HTML is trusted, and every tag in it is closed. */
  readonly html: string;
  readonly className?: string;
}

/** HTML that is shown as it is, such as the output of a notebook's cell. */
export default function MystHtml({html, className}: Props): ReactNode {
  // Focus lets a keyboard scroll it. Browsers and minifiers respell HTML, which is no mismatch.
  return (
    <div
      className={clsx(styles.html, className)}
      tabIndex={0}
      dangerouslySetInnerHTML={{__html: html}}
      suppressHydrationWarning
    />
  );
}
