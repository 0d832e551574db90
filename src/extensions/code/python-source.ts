import {python} from '../../base/files/libraries.js';

/** The first and last line, from 1, of a class, function or `Class.method`, decorators included. */
export function findDefinition(source: string, name: string): [number, number] | undefined {
  const path: string[] = [];
  let span: [number, number] | undefined;
  const isDefinition = (type: string): boolean =>
    type === 'ClassDefinition' || type === 'FunctionDefinition';

  python()
    .parser.parse(source)
    .iterate({
      enter({name: type, node}) {
        if (!isDefinition(type)) return;
        const own = node.getChild('VariableName');
        path.push(own ? source.slice(own.from, own.to) : '');
        // A later definition replaces an earlier one, as it does in Python.
        if (path.join('.') !== name) return;
        span = [node.parent?.name === 'DecoratedStatement' ? node.parent.from : node.from, node.to];
      },
      leave({name: type}) {
        if (isDefinition(type)) path.pop();
      },
    });

  if (!span) return undefined;
  const lines = source.slice(0, span[1]).split('\n');
  // The parser counts the comments and blank lines below a body as part of it.
  const last = lines.findLastIndex((line) => !/^\s*(#|$)/.test(line));
  return [source.slice(0, span[0]).split('\n').length, last + 1];
}
