import React, {type ReactNode} from 'react';
import clsx from 'clsx';
import useBrokenLinks from '@docusaurus/useBrokenLinks';
import styles from './styles.module.css';

export interface Props {
  readonly ids: readonly string[];
  /** Whether it stands in running text, rather than before a block. */
  readonly inline?: boolean;
}

/** Invisible link targets for whatever follows them. */
export default function MystAnchor({ids, inline}: Props): ReactNode {
  const brokenLinks = useBrokenLinks();
  ids.forEach((id) => brokenLinks.collectAnchor(id));

  const className = clsx('myst-anchor', styles.target, !inline && styles.block);
  return ids.map((id) => <span key={id} id={id} className={className} />);
}
