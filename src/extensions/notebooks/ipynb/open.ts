/** A Jupyter notebook as a page, with the outputs that it has stored. Nothing is run. */
import type {Content, Source} from '../../../base/tree/nodes.js';
import type {Warn} from '../../../base/warnings/types.js';
import type {Context, OpenedFile} from '../../../core/extension/index.js';
import {hasTag, kernelLanguage, type Metadata} from '../cell-options.js';
import {codeCellNodes, markdownCell, rawCellNodes} from '../cell.js';
import {fromHooks, notebookOf} from '../state.js';
import {readNotebook, type Cell} from './cells.js';
import {takeFrontMatter} from './front-matter.js';
import {useAttachments} from './images.js';

export function cellNodes(cell: Cell, page: Context): Content[] {
  const {source, metadata, outputs, count} = cell;
  const context = page.at({file: source.file, line: source.line});
  const own = fromHooks(context, (hooks) => hooks.readCell?.(cell, context));
  if (own) return own;
  if (cell.type === 'raw') return rawCellNodes(source.value, metadata);
  if (cell.type === 'code')
    return codeCellNodes({
      source,
      metadata,
      outputs,
      count,
      language: kernelLanguage(context.frontMatter),
      context,
    });
  if (hasTag(metadata, 'remove-cell')) return [];
  return markdownCell(
    useAttachments(context.parseBlocks(source), cell, context),
    metadata,
    context,
  );
}

/** Makes a page of a notebook's cells and metadata, whatever kind of file they are from. */
export function openCells({metadata, cells}: {metadata: Metadata; cells: Cell[]}): OpenedFile {
  const frontMatter = takeFrontMatter(metadata, cells);
  return {
    frontMatter,
    markdown: cells
      .filter((cell) => cell.type === 'markdown' && !hasTag(cell.metadata, 'remove-cell'))
      .map((cell) => cell.source.value)
      .join('\n\n'),
    read(context) {
      Object.assign(notebookOf(context), {metadata, widgets: metadata.widgets});
      return context.extensions.reduce(
        (content, {notebooks: hooks}) => hooks?.finishNotebook?.(content, context) ?? content,
        cells.flatMap((cell) => cellNodes(cell, context)),
      );
    },
  };
}

export const openNotebook = (source: Source, warn: Warn): OpenedFile =>
  openCells(readNotebook(source, warn));
