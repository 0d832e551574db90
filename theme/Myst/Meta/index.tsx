import React, {type ReactNode} from 'react';
import Head from '@docusaurus/Head';

export interface Props {
  /** The attributes of each tag. */
  readonly tags?: readonly Record<string, string>[];
  /** The title of the browser's window. */
  readonly title?: string;
}

/** Adds `<meta>` tags or a title to the head of the page. */
export default function MystMeta({tags = [], title}: Props): ReactNode {
  return (
    <Head>
      {title && <title>{title}</title>}
      {tags.map((attributes, index) => (
        <meta key={index} {...attributes} />
      ))}
    </Head>
  );
}
