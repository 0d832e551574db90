/**
 * ---
 * title: Front matter
 * ---
 */
const block = /^---+[ \t]*\n((?:[^\n]*\n)*?)(?:---+|\.\.\.)[ \t]*(?=\n|$)/;

/** The block that opens a text, as it is written and without its dashes. */
export function findFrontMatter(text: string): {written: string; inner: string} | undefined {
  const [written, inner] = block.exec(text) ?? [];
  return written ? {written, inner: inner!} : undefined;
}
