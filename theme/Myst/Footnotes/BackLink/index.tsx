import React, {type ReactNode} from 'react';
import Link from '@docusaurus/Link';
import {translate} from '@docusaurus/Translate';

export interface Props {
  readonly href: string;
  /** The number of the note. For a later use of the note, a dash and the number of that use follow. */
  readonly number: string;
  readonly children?: ReactNode;
}

/** The link from a footnote back to one place that refers to it. */
export default function MystFootnotesBackLink({href, number, children}: Props): ReactNode {
  const label = translate(
    {id: 'theme.myst.footnotes.back', message: 'Back to reference {number}'},
    {number},
  );
  return (
    <Link href={href} className="data-footnote-backref" data-footnote-backref aria-label={label}>
      {children}
    </Link>
  );
}
