/** The cells that nbsphinx reads differently from MyST-NB. */
import {asRecord, asString} from '../../base/settings/data.js';
import type {Content, MystToctree, ToctreeEntry} from '../../base/tree/nodes.js';
import {decodeUrl} from '../../base/tree/urls.js';
import {rewrite, walk, wordsIn} from '../../base/tree/walk.js';
import type {Context} from '../../core/extension/index.js';
import {cellNodes, hasTag, useAttachments, type Cell} from '../notebooks/index.js';
import {readWithAlerts} from './alerts.js';
import {galleryOf} from './gallery.js';

/** In the order in which they win. Each is a tag, or a key of the metadata that holds options. */
const listMarks = ['nbsphinx-gallery', 'nbsphinx-toctree', 'nbsphinx-link-gallery'];

/** Of a marked cell only the links count, and the first heading, which is their caption. */
function listOfLinks(mark: string, {source, metadata}: Cell, context: Context): Content[] {
  const options = asRecord(metadata[mark]);
  const entries: ToctreeEntry[] = [];
  let caption = asString(options.caption);
  walk(context.parseBlocks(source), (node) => {
    if (node.type === 'heading') caption ??= wordsIn(node.children);
    if (node.type !== 'link' && node.type !== 'mystReference') return;
    const target = node.type === 'link' ? node.url : decodeUrl(node.target);
    entries.push({
      target,
      title: wordsIn(node.children),
      line: node.position?.start.line ?? source.line,
    });
  });
  const toctree: MystToctree = {
    type: 'mystToctree',
    entries,
    caption,
    maxDepth: Number(options.maxdepth) || undefined,
    numbered: options.numbered === true ? 999 : Number(options.numbered) || undefined,
    hidden: !!options.hidden,
    reversed: !!options.reversed,
    titlesOnly: !!options.titlesonly,
    includeHidden: !!options.includehidden,
    origin: context.origin,
  };
  return mark === 'nbsphinx-toctree' ? [toctree] : galleryOf(toctree, mark.includes('link'));
}

const citeTag = /^<(\w+)[^<>]*\sdata-((?:foot)?cite(?:-\w+)?)=["']([^"'`]+)["'][^<>]*>$/;

/** `<cite data-cite="key">…</cite>` is a citation, and its text is only for Jupyter to show. */
function withCitations(content: Content[], context: Context): Content[] {
  const root = {type: 'root', children: content};
  let closing: string | undefined;
  rewrite(root, (node) => {
    if (node.type === 'paragraph') closing = undefined;
    if (closing) {
      if (node.type === 'html' && node.value === closing) closing = undefined;
      return [];
    }
    const [, tag, role, keys] = (node.type === 'html' && citeTag.exec(node.value)) || [];
    if (!role) return undefined;
    closing = `</${tag}>`;
    return context.parseInline(`:${role.replace('-', ':')}:\`${keys}\``, {markup: 'rst'});
  });
  return root.children;
}

function rawNodes({source, metadata}: Cell, context: Context): Content[] {
  const type = (asString(metadata.raw_mimetype ?? metadata.format) ?? '').toLowerCase();
  if (/^(text\/(restructuredtext|x-rst)|rst)$/.test(type))
    return context.parseBlocks(source, {markup: 'rst'});
  if (type === 'text/markdown') return readWithAlerts(source, context);
  return type === '' || type === 'text/html' ? [{type: 'html', value: source.value}] : [];
}

export function readCell(cell: Cell, context: Context): Content[] | undefined {
  const {type, source, metadata} = cell;
  if (metadata.nbsphinx === 'hidden') {
    // The cell is still a part of the notebook's code, which `execute` runs.
    const {nbsphinx, tags, ...others} = metadata;
    return cellNodes(
      {...cell, metadata: {...others, tags: [tags ?? [], 'remove-cell'].flat()}},
      context,
    );
  }
  if (type === 'code' || hasTag(metadata, 'remove-cell')) return undefined;
  if (type === 'raw') return rawNodes(cell, context);
  const mark = listMarks.find((name) => name in metadata || hasTag(metadata, name));
  if (mark) return listOfLinks(mark, cell, context);
  const content = readWithAlerts(source, context);
  return useAttachments(
    source.value.includes(' data-') ? withCitations(content, context) : content,
    cell,
    context,
  );
}
