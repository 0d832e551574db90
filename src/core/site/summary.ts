/** What is kept of a page between builds, so that an unchanged page is not parsed again. */
import path from 'node:path';
import type {Root} from 'mdast';
import type {Settings} from '../../base/declarations.js';
import {statOf} from '../../base/files/paths.js';
import type {Warning} from '../../base/warnings/types.js';
import {excerptOf} from '../project/titles.js';
import type {Outline} from '../project/types.js';
import {hashText} from './hash.js';
import type {IndexedPage} from './pipeline.js';

export interface PageSummary {
  outline: Outline;
  /** The text of the heading that the page starts with, if that is an `h1`. */
  title?: string;
  description: string;
  /** The front matter is kept only for formats that Docusaurus cannot read it from. */
  frontMatter?: Record<string, unknown>;
  orphan?: boolean;
  included: string[];
  overrides: Partial<Settings>;
  warnings: Warning[];
  /** Each other file that it was made from, with the state that the file was in. */
  dependencies: [file: string, state: string][];
  /** The optional npm packages that it would use, if there are any. */
  packages?: string[];
  /**
   * Set for a page that may read differently next time. It is a hash of the tree that the page gave
   * this time.
   */
  volatile?: string;
}

function stateOf(file: string): string {
  const stat = statOf(file);
  // A folder's time changes when a file is added to it or removed.
  if (stat?.isDirectory()) return file.endsWith(path.sep) ? `folder:${stat.mtimeMs}` : '';
  return stat?.isFile() ? `${stat.size}:${stat.mtimeMs}` : '';
}

export const isFresh = ({dependencies}: PageSummary): boolean =>
  dependencies.every(([file, state]) => stateOf(file) === state);

export function summaryOf(page: IndexedPage): PageSummary {
  const {file, tree, outline, frontMatter, overrides, warnings} = page;
  const [first] = outline.sections;
  return {
    outline,
    title: first?.depth === 1 ? first.title : undefined,
    description: excerptOf(tree.children),
    frontMatter: /\.mdx?$/i.test(file) ? undefined : frontMatter,
    orphan: 'orphan' in frontMatter && frontMatter.orphan !== false,
    included: page.included,
    overrides,
    warnings,
    dependencies: page.dependencies.map((one) => [one, stateOf(one)]),
    packages: page.packages.length > 0 ? page.packages : undefined,
    volatile: page.volatile ? hashTree(tree) : undefined,
  };
}

const hashTree = (tree: Root): string =>
  hashText(
    JSON.stringify(tree, (key, value: unknown) =>
      key === 'position' || key === 'estree' ? undefined : value,
    ),
  );
