/** The syntax of expressions, as plain data that outlives the parser's tree. */

export interface Argument {
  /** A keyword, or `*` or `**` for what is unpacked. */
  name?: string;
  value: Node;
}

export interface ParameterNode {
  name: string;
  kind: 'positional-only' | 'ordinary' | 'var-positional' | 'keyword-only' | 'var-keyword';
  annotation?: Node;
  default?: Node;
}

export interface Loop {
  target: Node;
  items: Node;
  tests: Node[];
}

export type Shape =
  | {type: 'name'; name: string}
  | {type: 'constant'; value: null | boolean | bigint | number}
  /** `lines` has the line of the file for each line of the value. */
  | {type: 'string'; value: string; isBytes: boolean; lines: number[]}
  | {type: 'format'; parts: (string | {value: Node; conversion: string})[]}
  | {type: 'attribute'; object: Node; name: string}
  | {type: 'subscript'; object: Node; index: Node}
  | {type: 'slice'; bounds: (Node | undefined)[]}
  | {type: 'call'; callee: Node; arguments: Argument[]}
  | {type: 'list' | 'tuple' | 'set'; items: Node[]}
  /** An entry without a key is unpacked with `**`. */
  | {type: 'dict'; entries: [key: Node | undefined, value: Node][]}
  | {type: 'starred'; value: Node}
  | {type: 'unary'; operator: string; value: Node}
  | {type: 'binary'; operator: string; left: Node; right: Node}
  | {type: 'conditional'; test: Node; yes: Node; no: Node}
  | {type: 'lambda'; parameters: ParameterNode[]; body: Node}
  | {type: 'comprehension'; form: 'list' | 'set' | 'dict'; element: Node; loops: Loop[]}
  | {type: 'ellipsis' | 'other' | 'invalid'};

export type Node = Shape & {source: string; line: number};

/** Text that is parsed at its first use. */
export type LazyNode = () => Node;

/** `a.b.c`, when the node is no more than that. */
export function dottedName(node: Node): string | undefined {
  if (node.type === 'name') return node.name;
  const object = node.type === 'attribute' && dottedName(node.object);
  return object ? `${object}.${node.name}` : undefined;
}
