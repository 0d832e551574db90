/** The variables of one module, and the ways in which they change. */
import type * as Python from '@lezer/python';
import type {Origin} from '../tree/nodes.js';
import {Unknown, type Budget, type Value} from './values.js';

export type Node = ReturnType<typeof Python.parser.parse>['topNode'];

export interface Scope {
  source: string;
  variables: Map<string, Value>;
  budget: Budget;
  /** The working directory. */
  folder: string;
  /** The statement that is being read. */
  origin: Origin;
}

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

export const written = (node: Node, {source}: Scope): string => source.slice(node.from, node.to);

/** Notes that code which cannot be followed may change a variable. What is known of it stays. */
export function doubt(name: string, {variables, origin}: Scope): void {
  const value = variables.get(name);
  const unknown = new Unknown(origin);
  if (Array.isArray(value)) value.push(unknown);
  else if (value instanceof Map) value.set(unknown, unknown);
  else if (!(value instanceof Unknown)) variables.set(name, new Unknown(origin, value));
}
