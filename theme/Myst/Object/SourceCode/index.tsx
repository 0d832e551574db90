import React, {useEffect, useState, type ReactNode} from 'react';
import {translate} from '@docusaurus/Translate';
import CodeBlock from '@theme/CodeBlock';
import styles from './styles.module.css';

export interface Props {
  /** The URL of the whole file. */
  readonly href: string;
  /** The file's path, such as `shop/cart.py`. */
  readonly path: string;
  readonly line: number;
  readonly endLine: number;
}

async function download(url: string): Promise<string> {
  const response = await fetch(url);
  if (!response.ok) throw new Error(response.statusText);
  return response.text();
}

/** The lines that define an object, fetched when the reader asks for them. */
export default function MystObjectSourceCode({href, path, line, endLine}: Props): ReactNode {
  const [text, setText] = useState<string>();
  const [hasFailed, setFailed] = useState(false);
  useEffect(() => void download(href).then(setText, () => setFailed(true)), [href]);

  const file = (
    <a href={href} target="_blank" rel="noopener">
      {path}
    </a>
  );
  return (
    <div className={styles.source} aria-busy={text === undefined && !hasFailed}>
      {hasFailed && (
        <p role="alert">
          {translate({
            id: 'theme.myst.object.sourceFailed',
            message: 'The source could not be loaded.',
          })}{' '}
          {file}
        </p>
      )}
      {text !== undefined && (
        <CodeBlock language="python" title={file} showLineNumbers={line}>
          {text
            .split('\n')
            .slice(line - 1, endLine)
            .join('\n')}
        </CodeBlock>
      )}
    </div>
  );
}
