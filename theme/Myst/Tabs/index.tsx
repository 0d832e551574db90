import React, {Children, isValidElement, useId, type ReactNode} from 'react';
import clsx from 'clsx';
import type {Props as ItemProps} from '@theme/Myst/Tabs/Item';
import TabItem from '@theme/TabItem';
import Tabs from '@theme/Tabs';
import styles from './styles.module.css';

export interface Props {
  /** Sets of one group choose their tabs together. */
  readonly group?: string;
  /** Whether `?group=key` in the URL chooses a tab. */
  readonly queryString?: boolean;
  readonly className?: string;
  /** `Myst/Tabs/Item` elements. */
  readonly children?: ReactNode;
}

/** A set of tabs, shown with the site's own `Tabs`. */
export default function MystTabs({group, queryString, className, children}: Props): ReactNode {
  const id = useId();
  const items = Children.toArray(children).filter((child) => isValidElement<ItemProps>(child));
  const keys = items.map(({props}) => props.sync);
  const groupId = keys.some(Boolean) ? group : undefined;
  // Tabs throws at a repeated value.
  const values = keys.map((key, index) => (key && keys.indexOf(key) === index ? key : id + index));

  return (
    <div className={clsx('myst-tabs', styles.tabs, className)}>
      <Tabs groupId={groupId} queryString={!!groupId && queryString}>
        {items.map((item, index) => (
          <TabItem
            key={index}
            value={values[index]!}
            // Typed as a string, but Tabs shows any node.
            label={(<span>{item.props.label}</span>) as unknown as string}
            default={item.props.selected}
            attributes={{className: item.props.labelClassName}}
          >
            {item}
          </TabItem>
        ))}
      </Tabs>
    </div>
  );
}
