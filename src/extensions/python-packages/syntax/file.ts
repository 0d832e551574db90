/** The syntax of a file, kept for as long as its text stays the same. */
import {indexBlock, type Block} from './block.js';
import {scanStatements, type Fault} from './statements.js';

export interface FileSyntax {
  text: string;
  lineCount: number;
  block: Block;
  faults: Fault[];
}

const files = new Map<string, FileSyntax>();

export function syntaxOf(file: string, text: string): FileSyntax {
  const known = files.get(file);
  if (known?.text === text) return known;
  const {statements, faults} = scanStatements(text);
  const block = indexBlock(statements);
  const syntax = {
    text,
    lineCount: statements.at(-1)?.endLine ?? 1,
    block,
    faults: [...faults, ...block.faults],
  };
  files.set(file, syntax);
  return syntax;
}
