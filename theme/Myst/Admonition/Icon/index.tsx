import React, {type ReactNode} from 'react';
import IconDanger from '@theme/Admonition/Icon/Danger';
import IconNote from '@theme/Admonition/Icon/Note';
import IconTip from '@theme/Admonition/Icon/Tip';
import IconWarning from '@theme/Admonition/Icon/Warning';
import type {Kind} from '@theme/Myst/Admonition/Types';

export interface Props {
  readonly kind: Kind;
}

const outline = (path: string) => (
  <svg viewBox="0 0 16 16" aria-hidden="true">
    <path
      d={path}
      fill="none"
      stroke="currentColor"
      strokeWidth="1.4"
      strokeLinecap="round"
      strokeLinejoin="round"
    />
  </svg>
);
const circle = 'M8 1.7a6.3 6.3 0 1 0 0 12.6A6.3 6.3 0 1 0 8 1.7';

const icons: Record<Kind, ReactNode> = {
  admonition: <IconNote />,
  attention: outline(`${circle}M8 4.8v3.7M8 11v.2`),
  caution: <IconWarning />,
  danger: <IconDanger />,
  error: outline(`${circle}M5.8 5.8l4.4 4.4m0-4.4-4.4 4.4`),
  hint: <IconTip />,
  important: outline('M3 14.5V2h10l-2.5 3.5L13 9H3'),
  note: <IconNote />,
  seealso: outline(
    'M8 4C6.5 2.5 4 2.5 1.5 3v9.5C4 12 6.5 12 8 13.5c1.5-1.5 4-1.5 6.5-1V3C12 2.5 9.5 2.5 8 4v9.5',
  ),
  tip: <IconTip />,
  todo: outline('M2 2h12v12H2zM5 8.2l2 2 4-4.4'),
  warning: <IconWarning />,
};

/** The icon of each kind of admonition. */
export default function MystAdmonitionIcon({kind}: Props): ReactNode {
  return icons[kind];
}
