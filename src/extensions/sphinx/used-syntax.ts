/** Finds the syntax extensions that the pages plainly use, for a project whose own list is unknown. */
import path from 'node:path';
import type {Reading} from '../../base/settings/files/reading.js';
import type {SyntaxExtension} from '../../base/settings/myst-parser.js';

/** Each is a form that hardly anyone writes unless the extension is on. */
const signs: Partial<Record<SyntaxExtension, RegExp>> = {
  alert: /^[ \t]*> ?\[![A-Z]+\]/m,
  amsmath:
    /^[ \t]*\\begin\{(equation|align|alignat|gather|multline|flalign|eqnarray|[pbBvV]?matrix)\*?\}/m,
  attrs_block: /^[ \t]*\{([#.][a-z]|[a-z-]+=)[^\n{}]*\}[ \t]*\n[ \t]*\S/im,
  attrs_inline: /[\])`]\{([#.][a-z]|[a-z-]+=)[^\n{}]*\}/i,
  colon_fence: /^[ \t>*-]*:{3,}[ \t]*\{?[a-z]/im,
  deflist: /[^\s:][ \t]*\n{1,2}[ \t]*: +\S/,
  dollarmath:
    /^[ \t]*\$\$|(?<![\\\w$])\$(?:[a-zA-Z]|(?=[^\s$])[^$\n]{0,200}[\\^_=][^$\n]{0,200})(?<![\s/:])\$(?![\w{(])/m,
  fieldlist: /(?<![`~:]{3}\{[^\n]*)\n\n[ \t]*:\w[\w -]*: +\S/,
  html_admonition: /<div class="admonition\b/,
  html_image: /<img\s[^>]{0,500}src="(?!\w+:|\/)/,
  linkify: /(?<!\]:)[ \n]https?:\/\/\S/,
  strikethrough: /(?<!~)~~[^\s~][^~\n]*~~(?!~)/,
  tasklist: /^[ \t]*[-*+] \[[ xX]\] /m,
};

const fence = /^[ \t>]*(?:[-*+] +)?(`{3,}(?!.*`)|~{3,}|:{3,}(?=[ \t]*\{))[ \t]*(.*)/;
const holdsMyst =
  /^\{(?!code|sourcecode|literalinclude|eval-rst|math|raw|mermaid|graphviz|terminal|toctree|doctest|test)/;

/** The text without its code, in which any of the signs may stand. */
function proseOf(text: string): string {
  let closing: string | undefined;
  /** The fences of the directives that are open. A bare fence closes the last of them if it is as long. */
  const open: string[] = [];
  const lines = text.split('\n').filter((line) => {
    const wasInCode = closing !== undefined;
    const [, marks, info = ''] = fence.exec(line) ?? [];
    if (closing) {
      if (line.replace(/^[ \t>]*/, '').startsWith(closing) && !/[^\s>`~:]/.test(line))
        closing = undefined;
    } else if (marks && !info && open.length > 0 && marks.startsWith(open.at(-1)!)) open.pop();
    else if (marks && !holdsMyst.test(info)) closing = marks;
    else if (marks && marks[0] !== ':') open.push(marks);
    return !wasInCode;
  });
  return lines.join('\n').replace(/(`+)[^`\n]+\1/g, '`x`');
}

function markdownOf(name: string, {dir, gate}: Reading): string {
  try {
    const text = gate.read(path.join(dir, name), () => {});
    if (name.endsWith('.md')) return text;
    const {cells} = JSON.parse(text) as {cells: {cell_type: string; source: string | string[]}[]};
    return cells
      .flatMap((cell) => (cell.cell_type === 'markdown' ? [cell.source].flat().join('') : []))
      .join('\n\n');
  } catch {
    // The file gets its own warning when it is read as a page.
    return '';
  }
}

/** `isSubstitution` tells whether a name in double braces may have a value. */
export function usedSyntax(
  reading: Reading,
  isSubstitution: (name: string) => boolean,
): SyntaxExtension[] {
  const used = new Set<SyntaxExtension>();
  // Files that are not pages count too, since pages may include them.
  const ignore = ['_build/**', '**/node_modules/**', '**/site-packages/**'];
  // The notebooks that nbsphinx reads have Jupyter's Markdown, whatever MyST's syntax is.
  const files = reading.settings.sphinxExtensions?.includes('nbsphinx')
    ? '**/*.md'
    : '**/*.{md,ipynb}';
  for (const name of reading.gate.list(files, reading.dir, ignore)) {
    const text = proseOf(markdownOf(name, reading));
    for (const [extension, sign] of Object.entries(signs) as [SyntaxExtension, RegExp][]) {
      if (!used.has(extension) && sign.test(text)) used.add(extension);
    }
    const names = [...text.matchAll(/(?<!\$)\{\{ *([a-z_]\w*)[^\n{}]*\}\}/gi)].map(
      (match) => match[1]!,
    );
    if (
      names.some((one) => one === 'env' || isSubstitution(one) || /^ *substitutions:/m.test(text))
    )
      used.add('substitution');
  }
  return [...used].sort();
}
