import React, {type ReactNode} from 'react';
import clsx from 'clsx';
import {translate} from '@docusaurus/Translate';
import Details from '@theme/Details';
import styles from './styles.module.css';

export interface Props {
  readonly title?: ReactNode;
  /** What takes the place of the title while it is open. */
  readonly openTitle?: ReactNode;
  readonly open?: boolean;
  /** `secondary` is neutral. Without one, it has the colour of the site's own `Details`. */
  readonly color?: 'primary' | 'secondary' | 'success' | 'info' | 'warning' | 'danger';
  readonly className?: string;
  readonly titleClassName?: string;
  readonly children?: ReactNode;
}

/** Content that opens and closes at its title, shown with the site's own `Details`. */
export default function MystDropdown(props: Props): ReactNode {
  const {title, openTitle, open, color, className, titleClassName, children} = props;
  const untitled = translate({id: 'theme.myst.word.details', message: 'Details'});

  const titles = openTitle && (
    <>
      <span className={styles.closedTitle}>{title ?? untitled}</span>
      <span className={styles.openTitle}>{openTitle}</span>
    </>
  );

  return (
    <Details
      className={clsx('myst-dropdown', styles.dropdown, color && styles[color], className)}
      open={open}
      summary={<summary className={titleClassName}>{titles ?? title ?? untitled}</summary>}
    >
      {children}
    </Details>
  );
}
