import React, {type CSSProperties, type ReactNode} from 'react';
import clsx from 'clsx';
import styles from './styles.module.css';

/** A value for each of four widths of screen, from the narrowest up. */
export type Columns = readonly (number | 'auto')[];

export interface Props {
  /** How many of twelve columns it takes. Without it, its grid decides. */
  readonly columns?: Columns;
  readonly className?: string;
  readonly children?: ReactNode;
}

const screens = ['xs', 'sm', 'md', 'lg'];

/** The variables that give an item its share of a row, less its part of the gutters. */
export function widths(columns: Columns, shareOf: (value: number) => number): CSSProperties {
  const basis = (value: number) =>
    `calc((100% + var(--sd-gutter-x)) * ${Math.floor(shareOf(value) * 1e5) / 1e5} - var(--sd-gutter-x))`;

  return Object.fromEntries(
    columns.map((value, index) => [
      `--myst-item-${screens[index]}`,
      `0 0 ${value === 'auto' ? value : basis(value)}`,
    ]),
  );
}

/** One cell of a grid. */
export default function MystGridItem({columns, className, children}: Props): ReactNode {
  return (
    <div
      className={clsx('sd-col', styles.item, className)}
      style={columns && widths(columns, (count) => count / 12)}
    >
      {children}
    </div>
  );
}
