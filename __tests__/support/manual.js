// Reads the snippets that the manual asks its readers to paste.
import fs from 'node:fs';
import path from 'node:path';
import {fileURLToPath} from 'node:url';
import {fromMarkdown} from 'mdast-util-from-markdown';

export const manual = fileURLToPath(new URL('../../example', import.meta.url));

/** The blocks of code in a page, and as `files` those that have a path for a title. */
export function snippetsOf(page) {
  const {children} = fromMarkdown(fs.readFileSync(path.join(manual, 'docs', page), 'utf8'));
  const blocks = children.filter(({type}) => type === 'code');
  const titled = blocks.filter(({meta}) => meta?.startsWith('title='));
  return {
    blocks,
    files: Object.fromEntries(titled.map(({meta, value}) => [meta.split('"')[1], `${value}\n`])),
  };
}
