import React, {type ReactNode} from 'react';
import clsx from 'clsx';
import styles from './styles.module.css';

export interface Props {
  /** The name of the directive. */
  readonly name: string;
  readonly argument?: ReactNode;
  /** Its options, one `name: value` a line. */
  readonly options?: ReactNode;
  readonly className?: string;
  readonly children?: ReactNode;
}

/** A neutral box that keeps the text of an unknown directive on the page. */
export default function MystFallback(props: Props): ReactNode {
  const {name, argument, options, className, children} = props;

  return (
    <div className={clsx('myst-fallback', styles.fallback, className)}>
      <div className={styles.heading} data-directive={name}>
        {argument}
      </div>
      {options && <div className={styles.options}>{options}</div>}
      {children}
    </div>
  );
}
