/**
 * ```mdx-code-block
 * <Tabs>
 * ```
 *
 * Docusaurus takes these fences away before it parses, so a tag may open in one and close in another.
 */

const fenceLine = /^[ \t]*(`{3,}|~{3,})[ \t]*([^`]*)$/;

/** The text with spaces in the place of such fences, so that lines and offsets stay as they are. */
export function unwrapMdxCodeBlocks(text: string): string {
  if (!text.includes('mdx-code-block')) return text;
  const lines = text.split('\n');
  let open: {marks: string; info: string; index: number} | undefined;
  for (const [index, line] of lines.entries()) {
    const [, marks, info = ''] = fenceLine.exec(line.trimEnd()) ?? [];
    if (!marks) continue;
    if (!open) open = {marks, info, index};
    else if (!info && marks.startsWith(open.marks)) {
      if (open.info === 'mdx-code-block')
        for (const at of [open.index, index]) lines[at] = ' '.repeat(lines[at]!.length);
      open = undefined;
    }
  }
  return lines.join('\n');
}
