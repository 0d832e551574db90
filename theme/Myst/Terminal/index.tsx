import React, {type ReactNode} from 'react';
import clsx from 'clsx';
import Container from '@theme/CodeBlock/Container';
import styles from './styles.module.css';

export interface Props {
  readonly className?: string;
  /** Commands with their prompts, and blocks of output. */
  readonly children?: ReactNode;
}

/** Joins the blocks of a terminal session into one, in the colours of the site's code. */
export default function MystTerminal({className, children}: Props): ReactNode {
  return (
    <Container as="div" className={clsx('myst-terminal', styles.terminal, className)}>
      {children}
    </Container>
  );
}
