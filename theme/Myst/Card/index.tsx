import React, {type ReactNode} from 'react';
import clsx from 'clsx';
import styles from './styles.module.css';

export interface Props {
  readonly title?: ReactNode;
  readonly header?: ReactNode;
  readonly footer?: ReactNode;
  /** An image above the text. */
  readonly top?: ReactNode;
  /** An image below the text. */
  readonly bottom?: ReactNode;
  /** An image behind the text. */
  readonly background?: ReactNode;
  /** A link that covers the card. Only screen readers get its text. */
  readonly link?: ReactNode;
  readonly className?: string;
  readonly headerClassName?: string;
  readonly titleClassName?: string;
  readonly bodyClassName?: string;
  readonly footerClassName?: string;
  readonly children?: ReactNode;
}

/** A box with a title, and optionally a header, a footer, images and a link. */
export default function MystCard(props: Props): ReactNode {
  const {title, header, footer, top, bottom, background, link, children} = props;

  return (
    <div className={clsx('card sd-card', styles.card, link && styles.linked, props.className)}>
      {background && <div className={styles.background}>{background}</div>}
      {top && <div className={styles.image}>{top}</div>}
      {header && (
        <div className={clsx('sd-card-header', styles.header, props.headerClassName)}>{header}</div>
      )}
      {(title || children) && (
        <div className={clsx('sd-card-body', styles.body, props.bodyClassName)}>
          {title && (
            <div className={clsx('sd-card-title', styles.title, props.titleClassName)}>{title}</div>
          )}
          {children}
        </div>
      )}
      {footer && (
        <div className={clsx('sd-card-footer', styles.footer, props.footerClassName)}>{footer}</div>
      )}
      {bottom && <div className={styles.image}>{bottom}</div>}
      {link && <div className={styles.link}>{link}</div>}
    </div>
  );
}
