import React, {type ReactNode} from 'react';
import clsx from 'clsx';
import styles from './styles.module.css';

export interface Props {
  /** Whether a long output scrolls in a box of limited height. */
  readonly scroll?: boolean;
  /** Whether it stands apart from its code, and so has no line beside it. */
  readonly bare?: boolean;
  readonly children?: ReactNode;
}

/** The outputs of a notebook's code cell. */
export default function MystCellOutput({scroll, bare, children}: Props): ReactNode {
  return (
    <div
      className={clsx(
        'myst-cell-output',
        styles.output,
        scroll && styles.scroll,
        bare && styles.bare,
      )}
      tabIndex={scroll ? 0 : undefined}
    >
      {children}
    </div>
  );
}
