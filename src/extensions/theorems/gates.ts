/**
 * `{x-start}` … `{x-end}`: a box that takes in the nodes between the two. Code cells cannot stand in
 * a directive's body, so this is how one gets into an exercise.
 */
import type {Root} from 'mdast';
import {limits} from '../../base/settings/limits.js';
import {element} from '../../base/tree/build.js';
import type {Content, MystComponent, Origin} from '../../base/tree/nodes.js';
import {walk} from '../../base/tree/walk.js';
import type {Context} from '../../core/extension/index.js';

interface Gate {
  kind: string;
  origin: Origin;
  /** A start has the box that it opens, and an end has none. */
  box?: MystComponent;
  hidden?: boolean;
}

declare module '../../base/declarations.js' {
  interface PageState {
    gates?: Map<Content, Gate>;
  }
}

function note(node: Content, name: string, details: Partial<Gate>, context: Context): Content {
  const kind = name.replace(/-(start|end)$/, '');
  (context.state.gates ??= new Map()).set(node, {kind, origin: context.origin, ...details});
  return node;
}

export function startGate(
  box: MystComponent,
  name: string,
  {hidden}: {hidden?: boolean},
  context: Context,
): void {
  note(box, name, {box, hidden}, context);
}

export const endGate = (name: string, context: Context): Content =>
  note(element('div'), name, {}, context);

function gather(siblings: Content[], gates: Map<Content, Gate>, context: Context): Content[] {
  const result: Content[] = [];
  const open: {gate: Gate; at: number}[] = [];
  const warn = ({kind, origin, box}: Gate): void => {
    const problem = box
      ? `"${kind}-start" has no "${kind}-end"`
      : `"${kind}-end" has no "${kind}-start"`;
    context.warn('directive_parse', problem, origin);
  };

  for (const node of siblings) {
    const gate = gates.get(node);
    gates.delete(node);
    if (!gate || gate.box) {
      if (gate && open.length < limits.nesting) open.push({gate, at: result.length});
      result.push(node);
      continue;
    }
    const depth = open.findLastIndex((start) => start.gate.kind === gate.kind);
    const [start, ...unclosed] = depth < 0 ? [] : open.splice(depth);
    for (const inner of unclosed) warn(inner.gate);
    if (!start) {
      warn(gate);
      continue;
    }
    const box = start.gate.box!;
    box.children = box.children.concat(result.splice(start.at + 1));
    if (start.gate.hidden) result.pop();
  }
  for (const {gate} of open) warn(gate);
  return result;
}

export function closeGates(root: Root, context: Context): void {
  const {gates} = context.state;
  if (!gates) return;
  root.children = gather(root.children, gates, context);
  walk(root.children, (node) => {
    if (!('children' in node)) return;
    const parent: {children: Content[]} = node;
    parent.children = gather(parent.children, gates, context);
  });
}
