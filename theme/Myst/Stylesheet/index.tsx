import React, {type ReactNode} from 'react';
import Head from '@docusaurus/Head';

export interface Props {
  readonly href: string;
  /** The URLs of the files that it loads. They are named here only so that the bundler publishes them. */
  readonly beside?: readonly string[];
  /** Any other attributes, named as in HTML. */
  readonly attributes?: Readonly<Record<string, string>>;
}

/** A style sheet that applies while the reader is on this page. */
export default function MystStylesheet({href, attributes}: Props): ReactNode {
  return (
    <Head>
      <link rel="stylesheet" {...attributes} href={href} />
    </Head>
  );
}
