import React, {type ReactNode} from 'react';
import clsx from 'clsx';
import Admonition from '@theme/Admonition';
import Collapsible from '@theme/Myst/Admonition/Collapsible';
import Icon from '@theme/Myst/Admonition/Icon';
import Title from '@theme/Myst/Admonition/Title';
import types, {type Kind} from '@theme/Myst/Admonition/Types';
import styles from './styles.module.css';

export interface Props {
  readonly kind: Kind;
  /** Without a title, the name of the kind is shown. */
  readonly title?: ReactNode;
  readonly className?: string;
  readonly collapsible?: boolean;
  /** Whether a collapsible admonition starts open. */
  readonly open?: boolean;
  /** `false` leaves the icon out. */
  readonly icon?: boolean;
  readonly children?: ReactNode;
}

/** An admonition of any kind, shown with the site's own `Admonition`. */
export default function MystAdmonition(props: Props): ReactNode {
  const {kind, collapsible, open, children} = props;
  const type = types[kind];
  const title = props.title ?? <Title kind={kind} />;
  const icon = props.icon === false ? null : <Icon kind={kind} />;
  const className = clsx(`myst-admonition-${kind}`, styles.box, props.className);

  if (collapsible) {
    return (
      <Admonition type={type} title={null} icon={null} className={className}>
        <Collapsible title={title} icon={icon} open={open}>
          {children}
        </Collapsible>
      </Admonition>
    );
  }

  return (
    <Admonition type={type} title={title} icon={icon} className={className}>
      {children}
    </Admonition>
  );
}
