import React, {Children, isValidElement, useId, type ReactNode} from 'react';
import clsx from 'clsx';
import styles from './styles.module.css';

export interface Props {
  readonly title: ReactNode;
  readonly icon?: ReactNode;
  readonly open?: boolean;
  readonly children?: ReactNode;
}

const hasLink = (node: ReactNode): boolean =>
  Children.toArray(node).some(
    (child) =>
      isValidElement<{href?: string; children?: ReactNode}>(child) &&
      (!!child.props.href || hasLink(child.props.children)),
  );

/** The inside of an admonition that opens and closes at its title. */
export default function MystAdmonitionCollapsible({title, icon, open, children}: Props): ReactNode {
  const id = useId();
  const heading = (
    <>
      {icon}
      <span className={styles.title}>{title}</span>
    </>
  );
  const details = (summary: ReactNode) => (
    <details className={clsx('myst-dropdown', styles.collapsible)} open={open}>
      {summary}
      <div className={styles.content}>{children}</div>
    </details>
  );

  if (!hasLink(title)) {
    return details(<summary className={styles.admonitionHeading}>{heading}</summary>);
  }

  // A screen reader cannot reach a link inside a summary, so an empty one lies over the title.
  return (
    <div className={styles.linked}>
      <div id={id} className={styles.admonitionHeading}>
        {heading}
      </div>
      {details(<summary className={styles.overlay} aria-labelledby={id} />)}
    </div>
  );
}
