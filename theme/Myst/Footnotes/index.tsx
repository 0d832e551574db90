import React, {type ReactNode} from 'react';
import clsx from 'clsx';
import Translate from '@docusaurus/Translate';
import styles from './styles.module.css';

export interface Props {
  /** Whether a rule stands above the notes. */
  readonly rule?: boolean;
  /** The list of notes. */
  readonly children?: ReactNode;
}

/** The footnotes of a page, in the markup of GitHub Flavored Markdown. */
export default function MystFootnotes({rule, children}: Props): ReactNode {
  return (
    <section data-footnotes className={clsx('footnotes', styles.notes)}>
      {rule && <hr />}
      <h2 id="footnote-label" className={styles.label}>
        <Translate id="theme.myst.word.footnotes">Footnotes</Translate>
      </h2>
      {children}
    </section>
  );
}
