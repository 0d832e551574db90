/** Decides where a comment such as `# highlight-next-line` highlights code, and where it is code. */
import type {Code} from 'mdast';

export interface MagicComment {
  line?: string;
  block?: {start: string; end: string};
}

const slashes = /^\s*\/\/(.*)$/;
const hash = /^\s*#(.*)$/;
const rem = /^\s*rem\b(.*)$/i;
const bang = /^\s*!(.*)$/;
const quote = /^\s*['‘’](.*)$/;
const parentheses = /^\s*\(\*(.*)\*\)\s*$/;

/** The comments that Docusaurus looks at in a language that it does not know. */
const usualComments = [
  slashes,
  hash,
  /^\s*\/\*(.*)\*\/\s*$/,
  /^\s*\{\s*\/\*(.*)\*\/\s*\}\s*$/,
  /^\s*<!--(.*)-->\s*$/,
];

/** The languages that we load and that Docusaurus has other comments for, by the names it knows. */
const ownComments: [languages: string, comments: RegExp[]][] = [
  ['bash', [hash]],
  ['lua haskell', [/^\s*--(.*)$/]],
  ['tex latex matlab', [/^\s*%(.*)$/]],
  ['wasm', [/^\s*;;(.*)$/]],
  ['vb vba visual-basic', [quote, rem]],
  ['vbnet', [/^\s*(?:_\s*)?['‘’](.*)$/, rem]],
  ['batch', [rem]],
  ['basic', [rem, bang]],
  ['fsharp', [slashes, parentheses]],
  ['ocaml sml', [parentheses]],
  ['fortran', [bang]],
  ['cobol', [/^\s*\*>(.*)$/]],
];

/** Docusaurus looks for no comments in a block whose meta string has a range, and there is no line 0. */
function switchOff(node: Code): void {
  if (!/\{[\d,-]+\}/.test(node.meta ?? '')) node.meta = `${node.meta ?? ''} {0}`.trim();
}

/** Call it once the block's language is settled. In `isVerbatim` code, every line is shown. */
export function settleMagicComments(
  node: Code,
  magicComments: readonly MagicComment[],
  isVerbatim: boolean,
): void {
  const names = magicComments.flatMap(({line, block}) => [line, block?.start, block?.end]);
  if (!names.some((name) => name && node.value.includes(name))) return;
  if (isVerbatim) return switchOff(node);

  // A grammar that we load has a name of ours, for which Docusaurus knows only the usual comments.
  const isRenamed = String(node.data?.hProperties?.language).startsWith('myst-');
  const written = node.lang?.toLowerCase() ?? '';
  const [, comments] = ownComments.find(([all]) => all.split(' ').includes(written)) ?? [];
  if (!isRenamed || !comments || /\{[\d,-]+\}/.test(node.meta ?? '')) return;
  const nameIn = (line: string, styles: RegExp[]): string | undefined =>
    styles
      .map((style) => style.exec(line)?.[1]?.trim())
      .find((name) => name && names.includes(name));

  const lines = node.value.split('\n');
  if (lines.some((line) => nameIn(line, comments))) {
    const usual = (line: string): string => {
      const name = nameIn(line, comments);
      return name ? `# ${name}` : line;
    };
    node.value = lines.map(usual).join('\n');
  } else if (lines.some((line) => nameIn(line, usualComments))) switchOff(node);
}
