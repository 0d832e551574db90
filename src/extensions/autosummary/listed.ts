/** Finds the names that a page lists for stubs. Stubs must exist before pages are read, so this goes by lines. */
import {indentOf, isBlank} from '../../base/tree/text.js';

export interface Listed {
  name: string;
  /** The module that is current where the name stands. */
  module?: string;
  /** The folder for its stub, from the page. */
  folder: string;
  template?: string;
  isRecursive: boolean;
  /** The line of the directive. */
  line: number;
}

const opening = /^\s*(?:\.\.\s+([\w:]+?)::|(`{3,}|~{3,}|:{3,})\{([\w:]+)\})(?:\s+(.*))?$/;

/** The name that a line of the directive's body lists, with any `~`. */
export const nameOn = (line: string): string | undefined =>
  /^\s*(~?[\p{L}_][\p{L}\p{N}_.]*)(?:\s|\(|$)/u.exec(line)?.[1];

function bodyBelow(lines: string[], at: number, fence: string | undefined): string[] {
  const isOutside = (line: string): boolean =>
    fence
      ? line.trim().startsWith(fence)
      : !isBlank(line) && indentOf(line) <= indentOf(lines[at]!);
  let end = at + 1;
  while (end < lines.length && !isOutside(lines[end]!)) end++;
  return lines.slice(at + 1, end);
}

function listedBy(body: string[], module: string | undefined, line: number): Listed[] {
  const option = (name: string): string | undefined => {
    // MyST also takes options as YAML, without the first colon.
    const pattern = new RegExp(String.raw`^\s*:?${name}:(?:\s+(["']?)(.*?)\1)?\s*$`);
    const found = body.map((text) => pattern.exec(text)).find(Boolean);
    return found ? (found[2] ?? '') : undefined;
  };
  const folder = option('toctree');
  if (folder === undefined) return [];
  const shared = {
    module,
    line,
    folder: folder === 'true' ? '' : folder,
    template: option('template') || undefined,
    isRecursive: option('recursive') !== undefined,
  };
  return body.flatMap((text) => {
    const name = nameOn(text)?.replace(/^~/, '');
    return name ? {...shared, name} : [];
  });
}

/** `docstringOf` gives the docstring of a module, since one that `automodule` shows may list names too. */
export function listedIn(
  text: string,
  docstringOf: (module: string) => string,
  module?: string,
): Listed[] {
  const lines = text.split(/\r?\n/);
  return lines.flatMap((line, at) => {
    const [, inRst, fence, inMyst, argument = ''] = opening.exec(line) ?? [];
    const directive = (inRst ?? inMyst)?.replace(/^py:/, '');
    if (directive === 'autosummary') {
      return listedBy([argument, ...bodyBelow(lines, at, fence)], module, at + 1);
    }
    if (!directive || !/^(auto|current)?module$/.test(directive)) return [];
    module = argument.trim() === 'None' ? undefined : argument.trim();
    return directive === 'automodule' && module
      ? listedIn(docstringOf(module), () => '', module).map((one) => ({...one, line: at + 1}))
      : [];
  });
}
