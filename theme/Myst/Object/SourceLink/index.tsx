import React, {lazy, Suspense, useState, type MouseEvent, type ReactNode} from 'react';
import {translate} from '@docusaurus/Translate';
import type {Props as SourceCodeProps} from '@theme/Myst/Object/SourceCode';
import styles from './styles.module.css';

export interface Props {
  /** The object's place in a repository, or with `excerpt` the site's copy of its file. */
  readonly href: string;
  /** The part of the file that a click shows in the page. */
  readonly excerpt?: Omit<SourceCodeProps, 'href'>;
}

const SourceCode = lazy(() => import('@theme/Myst/Object/SourceCode'));

/** The link from a signature to the object's source. */
export default function MystObjectSourceLink({href, excerpt}: Props): ReactNode {
  const [isOpen, setOpen] = useState(false);
  const label = translate({id: 'theme.myst.object.source', message: 'Source'});

  function toggle(event: MouseEvent): void {
    // With a key held down, the reader wants the file in a tab or window of its own.
    if (event.ctrlKey || event.metaKey || event.shiftKey) return;
    event.preventDefault();
    setOpen(!isOpen);
  }

  return (
    <>
      <a
        data-source-link
        className={styles.link}
        href={href}
        aria-label={label}
        {...(excerpt
          ? {onClick: toggle, 'aria-expanded': isOpen}
          : {target: '_blank', rel: 'noopener noreferrer'})}
      >
        <svg viewBox="0 0 16 16" aria-hidden="true">
          <path d="M5.5 4 1.5 8l4 4M10.5 4l4 4-4 4" />
        </svg>
        <span>{label}</span>
      </a>
      {excerpt && isOpen && (
        <Suspense>
          <SourceCode href={href} {...excerpt} />
        </Suspense>
      )}
    </>
  );
}
