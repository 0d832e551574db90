import React, {type ReactNode} from 'react';
import clsx from 'clsx';
import {widths, type Columns} from '@theme/Myst/Grid/Item';
import styles from './styles.module.css';

export interface Props {
  /** How many items stand in a row. Without it, all of them do. */
  readonly columns?: Columns;
  readonly reverse?: boolean;
  readonly className?: string;
  readonly rowClassName?: string;
  readonly children?: ReactNode;
}

/** Items in columns, whose number can follow the width of the screen. */
export default function MystGrid(props: Props): ReactNode {
  const {columns, reverse, className, rowClassName, children} = props;

  return (
    <div className={clsx('sd-container-fluid', styles.grid, className)}>
      <div
        className={clsx('sd-row', styles.row, reverse && styles.reverse, rowClassName)}
        style={columns && widths(columns, (count) => 1 / count)}
      >
        {children}
      </div>
    </div>
  );
}
