/** mystmd takes the rest of an option's line as it stands, where myst-parser reads it like YAML. */
import type {MystDirective} from '../../base/tree/nodes.js';

const optionLine = /^\s*:([^\s:]+):(.*)$/;

/** Reads the `:name: value` lines of a directive again when myst-parser's rules find fault with them. */
export function rereadOptions(node: MystDirective): void {
  if (node.faults.length === 0 || !node.content) return;
  const lines = node.content.split('\n');
  const end = lines.findIndex((line) => !optionLine.test(line));
  const block = end < 0 ? lines : lines.slice(0, end);
  if (block.length === 0) return;
  const options = block.map((line, index) => {
    const [, name = '', value = ''] = optionLine.exec(line)!;
    return {name, value: value.trim(), offset: index + 1};
  });
  // The options in the braces stand on the opening line.
  node.options = [...node.options.filter(({offset}) => offset === 0), ...options];
  node.optionText = options.map(({name, value}) => `${name}: ${value}`).join('\n');
  node.body = lines.slice(block.length).join('\n');
  node.bodyOffset = block.length + 1;
  node.faults = [];
}
