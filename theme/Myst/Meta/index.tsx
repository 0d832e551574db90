import React, {type ReactNode} from 'react';
import Head from '@docusaurus/Head';

export interface Props {
  /** The attributes of each tag. */
  readonly tags: readonly Record<string, string>[];
}

/** Adds `<meta>` tags to the head of the page. */
export default function MystMeta({tags}: Props): ReactNode {
  return (
    <Head>
      {tags.map((attributes, index) => (
        <meta key={index} {...attributes} />
      ))}
    </Head>
  );
}
