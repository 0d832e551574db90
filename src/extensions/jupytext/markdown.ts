/**
 * Jupytext's Markdown, R Markdown and Quarto, where a fence in a kernel's language is a code cell:
 *
 *     ```python tags=["hide-input"]        ```{r label, echo=FALSE}
 */
import {isCellLanguage} from './languages.js';
import {findFrom, type Part} from './lines.js';
import {readChunkOptions, readOptions} from './options.js';

type Opening = Pick<Part, 'language' | 'metadata'> | undefined;

function fenceOpening(info: string): Opening {
  const [, language = '', rest = ''] = /^\s*(\S+)(.*)/.exec(info) ?? [];
  if (!isCellLanguage(language)) return undefined;
  const {metadata} = readOptions(rest);
  return '.noeval' in metadata ? undefined : {language, metadata};
}

function chunkOpening(info: string): Opening {
  const [, language = '', rest = ''] = /^\s*\{([^\s,}]+)[\s,]*(.*)\}\s*$/.exec(info) ?? [];
  // Any other name in braces is a MyST directive.
  return isCellLanguage(language) ? {language, metadata: readChunkOptions(rest)} : undefined;
}

export function markdownParts(lines: string[], start: number, hasChunks: boolean): Part[] {
  const parts: Part[] = [];
  let prose = start;
  /** Adds the cell between the markers on two lines, after the prose that comes before it. */
  const add = (from: number, to: number, cell: Omit<Part, 'lines' | 'at'>): void => {
    parts.push({type: 'markdown', lines: lines.slice(prose, from), at: prose, metadata: {}});
    parts.push({...cell, lines: lines.slice(from + 1, to), at: from + 1});
    prose = to + 1;
  };

  for (let index = start; index < lines.length; index++) {
    const [, region, options] =
      /^<!--\s*#(region|markdown|md|raw)(.*)-->\s*$/.exec(lines[index]!) ?? [];
    const [, fence, info] = /^(`{3,}(?=[^`]*$)|~{3,})(.*)/.exec(lines[index]!) ?? [];
    if (!region && !fence) continue;
    const closing = new RegExp(region ? `^<!--\\s*#end${region}\\s*-->` : `^${fence}+\\s*$`);
    const end = findFrom(lines, index + 1, (line) => closing.test(line));
    if (region) {
      const {metadata} = readOptions(options!);
      add(index, end, {type: region === 'raw' ? 'raw' : 'markdown', metadata});
    } else if (fence!.startsWith('`')) {
      const opening = (hasChunks ? chunkOpening : fenceOpening)(info!);
      if (opening) add(index, end, {type: 'code', ...opening});
    }
    index = end;
  }
  return [...parts, {type: 'markdown', lines: lines.slice(prose), at: prose, metadata: {}}];
}
