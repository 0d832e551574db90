/**
 * ---
 * title: Front matter
 * ---
 */
const block = /^---+[ \t]*\n((?:[^\n]*\n)*?)(?:---+|\.\.\.)[ \t]*(?=\n|$)/;

/**
 * Finds the front matter that opens a text. `written` has its dashes, and `inner` is what stands
 * between them.
 */
export function findFrontMatter(text: string): {written: string; inner: string} | undefined {
  const [written, inner] = block.exec(text) ?? [];
  return written ? {written, inner: inner!} : undefined;
}
