/** Assignments, imports and the other statements that have no block. */
import type {Node} from '../../python-packages/index.js';
import {assign, call, evaluate} from './expressions.js';
import type {Form, Import} from './forms.js';
import {bind, doubtItems, unknownIn, variable, type Frame} from './frame.js';
import {callMethod} from './methods.js';
import {operate} from './operators.js';
import {Instance, isContainer, isUnknown, itemsOf, sizeOf, Unknown, type Value} from './values.js';

/**
 * Replaces a variable that is unknown by a list or dict that is partly unknown, so that what the
 * file goes on to add to it is kept.
 */
function open(node: Node, kind: 'list' | 'dict', frame: Frame): void {
  if (node.type !== 'name' || !isUnknown(evaluate(node, frame))) return;
  const value = variable(node.name, frame);
  // A module is not a list, even if it has a function named `update`. A setting may be imported, too.
  if (isUnknown(value) && value.hints.imported?.includes('.') === false) return;
  const unknown =
    isUnknown(value) && !value.hints.imported ? new Unknown(value.origin) : unknownIn(frame);
  bind(node.name, kind === 'list' ? [unknown] : new Map([[unknown, unknown]]), frame);
}

function assignItem(target: Node, value: Value, frame: Frame): void {
  if (target.type === 'attribute' && target.source === 'sys.path') {
    const folders = itemsOf(evaluate(target, frame));
    folders?.splice(0, Infinity, ...(itemsOf(value) ?? []).slice(0, 1000));
  }
  if (target.type !== 'subscript') return;
  const isSlice = target.index.type === 'slice';
  open(target.object, isSlice ? 'list' : 'dict', frame);
  const [whole, key] = [evaluate(target.object, frame), evaluate(target.index, frame)];
  if (whole instanceof Map) whole.set(key, value);
  else if (whole instanceof Instance) whole.behaviour.setItem?.(key, value);
  else if (Array.isArray(whole)) {
    const ends =
      target.index.type === 'slice'
        ? target.index.bounds.map((end) => end && evaluate(end, frame))
        : [];
    const [from = 0, to = whole.length] = ends;
    if (isSlice && typeof from === 'number' && typeof to === 'number') {
      const items = [
        whole.slice(0, from),
        itemsOf(value) ?? [unknownIn(frame)],
        whole.slice(to),
      ].flat();
      frame.budget.spend(items.length);
      whole.length = 0;
      for (const item of items) whole.push(item);
    } else if (typeof key === 'number' && whole.at(key) !== undefined) whole.splice(key, 1, value);
    else whole.push(unknownIn(frame));
  }
}

function update({target, operator, value}: Extract<Form, {kind: 'update'}>, frame: Frame): void {
  const [left, right] = [evaluate(target, frame), evaluate(value, frame)];
  frame.budget.spend(sizeOf(left) + sizeOf(right));
  if (isContainer(left) && (operator === '+' || operator === '|')) {
    const given = {positional: [right], named: new Map(), unknown: unknownIn(frame)};
    callMethod(left, 'update', given, frame.budget);
    return;
  }
  const guess = isUnknown(left) ? left.hints.guess : left;
  const result =
    operate(operator, left, right, frame) ?? new Unknown(frame.session.origin, {guess});
  assign(target, result, frame, assignItem);
}

function remove(target: Node, frame: Frame): void {
  if (target.type === 'name') frame.variables.delete(target.name);
  if (target.type === 'tuple') for (const item of target.items) remove(item, frame);
  if (target.type !== 'subscript') return;
  const whole = evaluate(target.object, frame);
  if (whole instanceof Map) whole.delete(evaluate(target.index, frame));
  else doubtItems(whole, unknownIn(frame));
}

function absoluteName(written: string, frame: Frame): string {
  const dots = /^\.*/.exec(written)![0].length;
  if (dots === 0) return written;
  const base = (frame.package ?? '').split('.');
  return [...base.slice(0, base.length - dots + 1), written.slice(dots)].filter(Boolean).join('.');
}

function importOne({name, module, member}: Import, frame: Frame): void {
  const {session} = frame;
  const from = absoluteName(module, frame);
  const imported = member && member !== '*' ? `${from}.${member}` : from;
  const unknown = new Unknown(session.origin, {imported});
  if (name !== '*') return bind(name, unknown, frame);
  const variables = session.module(from);
  if (!variables) return doubtItems(frame.variables, unknown);
  const listed = itemsOf(variables.get('__all__'));
  frame.budget.spend(variables.size * (1 + (listed?.length ?? 0)));
  for (const [one, value] of [...variables]) {
    if (typeof one !== 'string') frame.variables.set(unknown, unknown);
    else if (listed?.includes(one) ?? !one.startsWith('_')) bind(one, value, frame);
  }
}

function runCall(node: Extract<Node, {type: 'call'}>, frame: Frame): void {
  const {callee, arguments: given} = node;
  if (
    callee.type === 'attribute' &&
    /^(append|extend|insert|add|update|setdefault)$/.test(callee.name)
  ) {
    const isOfSet =
      callee.name === 'update' && /^(list|set|tuple)$/.test(given[0]?.value.type ?? '');
    open(
      callee.object,
      /^(update|setdefault)$/.test(callee.name) && !isOfSet ? 'dict' : 'list',
      frame,
    );
  }
  call(node, frame, true);
}

export function runSimple(form: Form, frame: Frame): void {
  switch (form.kind) {
    case 'assign': {
      const value = evaluate(form.value, frame);
      for (const target of form.targets) assign(target, value, frame, assignItem);
      break;
    }
    case 'update':
      return update(form, frame);
    case 'expression':
      if (form.value.type === 'call') runCall(form.value, frame);
      break;
    case 'del':
      return remove(form.value, frame);
    case 'import':
      for (const one of form.imports) importOne(one, frame);
      break;
    case 'class':
      return bind(form.name, unknownIn(frame), frame);
    case 'global':
      frame.globalNames = new Set([...(frame.globalNames ?? []), ...form.names]);
      break;
    default:
  }
}
