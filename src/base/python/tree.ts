/** Helpers for the syntax trees of `@lezer/python`. */
import type * as Python from '@lezer/python';

export type Node = ReturnType<typeof Python.parser.parse>['topNode'];

export function childrenOf(node: Node): Node[] {
  const children: Node[] = [];
  for (let child = node.firstChild; child; child = child.nextSibling) {
    if (child.name !== 'Comment') children.push(child);
  }
  return children;
}

/** The runs of nodes between those named `separator`. */
export function split(nodes: Node[], separator: string): Node[][] {
  const runs: Node[][] = [[]];
  for (const node of nodes) {
    if (node.name === separator) runs.push([]);
    else runs.at(-1)!.push(node);
  }
  return runs.filter((run) => run.length > 0);
}
