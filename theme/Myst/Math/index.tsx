import React, {type ReactNode} from 'react';
import clsx from 'clsx';
import '@theme/Myst/MathStyles';
import styles from './styles.module.css';

export interface Props {
  /** The formula, as KaTeX or MathJax set it during the build. */
  readonly html: string;
  readonly display?: boolean;
  readonly number?: ReactNode;
}

/** A formula, in the line or displayed with its number at the side. */
export default function MystMath({html, display, number}: Props): ReactNode {
  const formula = {dangerouslySetInnerHTML: {__html: html}, suppressHydrationWarning: true};

  if (!display) return <span className={styles.inline} {...formula} />;

  // Spans, since displayed maths can stand inside a paragraph. Focus lets a keyboard scroll it.
  return (
    <span className={clsx('myst-equation', styles.display)}>
      <span className={styles.formula} tabIndex={0} {...formula} />
      {number && <span className={styles.number}>{number}</span>}
    </span>
  );
}
