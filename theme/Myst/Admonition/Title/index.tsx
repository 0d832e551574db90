import type {ReactNode} from 'react';
import {translate} from '@docusaurus/Translate';
import type {Kind} from '@theme/Myst/Admonition/Types';

export interface Props {
  readonly kind: Kind;
}

const titles = {
  attention: translate({id: 'theme.myst.admonition.attention', message: 'Attention'}),
  error: translate({id: 'theme.myst.admonition.error', message: 'Error'}),
  hint: translate({id: 'theme.myst.admonition.hint', message: 'Hint'}),
  important: translate({id: 'theme.myst.admonition.important', message: 'Important'}),
  seealso: translate({id: 'theme.myst.admonition.seealso', message: 'See also'}),
  todo: translate({id: 'theme.myst.word.todo', message: 'Todo'}),
  // Docusaurus has these in every language that it supports.
  caution: translate({id: 'theme.admonition.caution', message: 'Caution'}),
  danger: translate({id: 'theme.admonition.danger', message: 'Danger'}),
  note: translate({id: 'theme.admonition.note', message: 'Note'}),
  tip: translate({id: 'theme.admonition.tip', message: 'Tip'}),
  warning: translate({id: 'theme.admonition.warning', message: 'Warning'}),
};

/** The title of an admonition whose writer gave none. */
export default function MystAdmonitionTitle({kind}: Props): ReactNode {
  return titles[kind === 'admonition' ? 'note' : kind];
}
