import React, {type ReactNode} from 'react';
import clsx from 'clsx';
import styles from './styles.module.css';

export interface Props {
  /** Without a kind, the text is ordinary output. */
  readonly kind?: 'stderr' | 'error';
  /** Text, with spans such as `ansi-red-fg` for a terminal's colours. */
  readonly children?: ReactNode;
}

/** What a notebook's cell printed, or the error that it raised. */
export default function MystCellText({kind, children}: Props): ReactNode {
  return (
    <pre className={clsx(styles.text, kind && styles[kind])} tabIndex={0} dir="ltr">
      {children}
    </pre>
  );
}
