import React, {type ReactNode} from 'react';
import clsx from 'clsx';
import useBaseUrl from '@docusaurus/useBaseUrl';
import styles from './styles.module.css';

export interface Props {
  readonly src: string;
  /** What a screen reader calls it. */
  readonly title: string;
  readonly width?: string;
  /** Without a height, the frame has the shape of a video. */
  readonly height?: string;
  readonly align?: 'left' | 'center' | 'right';
  readonly className?: string;
}

/** Another web page inside this one. */
export default function MystFrame(props: Props): ReactNode {
  const {src, title, width, height, align, className} = props;
  const fromSite = useBaseUrl(src);
  return (
    <iframe
      className={clsx(styles.frame, align && styles[align], className)}
      src={/^\/(?!\/)/.test(src) ? fromSite : src}
      title={title}
      style={{width, height}}
      loading="lazy"
      allowFullScreen
    />
  );
}
