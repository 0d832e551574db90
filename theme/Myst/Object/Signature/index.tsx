import React, {type ReactNode} from 'react';
import clsx from 'clsx';
import {translate} from '@docusaurus/Translate';
import useBrokenLinks from '@docusaurus/useBrokenLinks';
import MystAnchor from '@theme/Myst/Anchor';
import styles from './styles.module.css';

export interface Props {
  /** The ids that lead to it. The first is its own. */
  readonly ids?: readonly string[];
  /** The link to the object's source. */
  readonly source?: ReactNode;
  /** A `code` element. */
  readonly children?: ReactNode;
}

/** One signature of a described object, with a link to itself and one to its source. */
export default function MystObjectSignature({ids = [], source, children}: Props): ReactNode {
  const [id, ...others] = ids;
  useBrokenLinks().collectAnchor(id);
  const label = translate(
    {id: 'theme.myst.object.link', message: 'Direct link to {name}'},
    {name: id ?? ''},
  );

  return (
    <dt id={id} className={styles.signature}>
      <MystAnchor ids={others} />
      <div className={styles.text}>{children}</div>
      {id && (
        <a
          className={clsx('hash-link', styles.link)}
          href={`#${id}`}
          aria-label={label}
          title={label}
        />
      )}
      {source}
    </dt>
  );
}
