import type {Content} from '../../base/tree/nodes.js';
import type {Context, Markup} from '../../core/extension/index.js';
import type {Line} from '../python-packages/index.js';

/** Parses a docstring so that each warning and link in it has its line of the Python file. */
export function parseLines(lines: Line[], markup: Markup, context: Context): Content[] {
  // A class may show its own docstring and then one that it inherits from another file.
  const runs: Line[][] = [];
  for (const [index, line] of lines.entries()) {
    const startsBlock = !lines[index - 1]?.text && /^\S/.test(line.text);
    if (index === 0 || (startsBlock && line.file !== runs.at(-1)![0]!.file)) runs.push([]);
    runs.at(-1)!.push(line);
  }
  return runs.flatMap((run) => {
    const {file, line} = run[0]!;
    const value = run.map(({text}) => text).join('\n');
    const source = {
      file,
      line,
      value,
      lines: run.map((one) => (one.file === file ? one.line : line)),
    };
    return context.parseBlocks(source, {markup, fieldLists: true, ownTitles: true});
  });
}
