/** A Jupyter notebook as a page, with the outputs that it has stored. Nothing is run. */
import type {Content, Source} from '../../../base/tree/nodes.js';
import type {Warn} from '../../../base/warnings/types.js';
import type {Context, OpenedFile} from '../../../core/extension/index.js';
import {kernelLanguage} from '../cell-options.js';
import {codeCellNodes, markdownCell, rawCellNodes} from '../cell.js';
import {readNotebook, type Cell} from './cells.js';
import {takeFrontMatter} from './front-matter.js';
import {useAttachments} from './images.js';
import {outputNodes} from './outputs.js';

function cellNodes(cell: Cell, context: Context): Content[] {
  const {store} = context;
  const {source, metadata} = cell;
  if (cell.type === 'raw') return rawCellNodes(source.value, metadata);
  const page: Context = Object.create(context, {
    origin: {value: {file: source.file, line: source.line}},
  });
  if (cell.type === 'code') {
    const language = kernelLanguage(context.frontMatter);
    return codeCellNodes(
      {source, metadata, language, outputs: (all) => outputNodes(cell.outputs, all, page, store)},
      page,
    );
  }
  if (cell.removed) return [];
  return markdownCell(
    useAttachments(context.parseBlocks(source), cell, page, store),
    metadata,
    page,
  );
}

export function openNotebook(source: Source, warn: Warn): OpenedFile {
  const {metadata, cells} = readNotebook(source, warn);
  const frontMatter = takeFrontMatter(metadata, cells);
  return {
    frontMatter,
    markdown: cells
      .filter((cell) => cell.type === 'markdown' && !cell.removed)
      .map((cell) => cell.source.value)
      .join('\n\n'),
    read: (context) => cells.flatMap((cell) => cellNodes(cell, context)),
  };
}
