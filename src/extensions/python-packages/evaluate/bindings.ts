/** The value that one statement gives a name. */
import {classOf} from '../objects/class-statement.js';
import {functionOf} from '../objects/function.js';
import {withLazy} from '../once.js';
import type {Binding} from '../syntax/block.js';
import type {Node} from '../syntax/nodes.js';
import {parseExpression} from '../syntax/parse.js';
import {unknown, type Value} from '../values.js';
import {withTypeParameters} from './annotations.js';
import {afterCall, doubted} from './collections.js';
import {evaluate, evaluateArguments, unpack} from './expressions.js';
import {operate} from './operators.js';
import type {Place} from './place.js';
import {asType} from './typing.js';

function updated(binding: Binding & {form: 'update'}, place: Place): Value {
  const {name, operator, key, guards} = binding;
  const before = evaluate(parseExpression(name, binding.statement.line), place);
  const node = binding.value();
  const isSure = place.scope.runs(binding) || place.scope.kind !== 'call';
  if (!isSure || guards.some(({isLoop}) => isLoop)) return doubted(before);
  if (operator) return operate(operator, before, evaluate(node, place)) ?? doubted(before);
  if (key) {
    if (before.kind !== 'dict') return before.kind === 'list' ? doubted(before) : before;
    return {
      kind: 'dict',
      entries: [...before.entries, [evaluate(key, place), evaluate(node, place)]],
    };
  }
  if (node.type !== 'call' || node.callee.type !== 'attribute') return doubted(before);
  return afterCall(before, node.callee.name, evaluateArguments(node.arguments, place));
}

/** `name = wrap(name)` is a decorator by another spelling, and is treated as one that cannot be followed. */
function redecorated(result: Value, node: Node, name: string, place: Place): Value | undefined {
  const isOpaque =
    result.kind === 'unknown' || (result.kind === 'instance' && result.of.kind === 'external');
  let inner = node;
  while (inner.type === 'call' && inner.arguments[0]) inner = inner.arguments[0].value;
  const before =
    isOpaque && inner !== node && inner.source === name ? evaluate(inner, place) : undefined;
  return before?.kind === 'class' || before?.kind === 'function' ? before : undefined;
}

export function valueOf(binding: Binding, place: Place, name: string): Value {
  const {unit} = place.scope;
  switch (binding.form) {
    case 'def':
      return functionOf(binding, place);
    case 'class':
      return classOf(binding, place);
    case 'import':
      return unit.import(binding.module, binding.member === '*' ? name : binding.member);
    case 'update':
      return updated(binding, place);
    case 'type': {
      // Python evaluates the right side only when it is asked for, so it may name what comes later.
      const inner = withTypeParameters(
        {...place, order: Infinity, checking: true},
        binding.typeParameters,
      );
      return withLazy(
        {kind: 'named-type', form: 'alias', name, moduleName: unit.name, named: new Map()},
        {items: () => [asType(evaluate(binding.value(), inner))]},
      );
    }
    case 'assign': {
      const node = binding.value!();
      if (node.type === 'invalid' && name !== 'return' && !binding.statement.isFaulty) {
        const origin = {file: unit.file, line: node.line};
        unit.warn(
          `the value of "${name}" is not valid Python, and is shown as it is written`,
          origin,
        );
      }
      const value = evaluate(node, place);
      if (!binding.target) return redecorated(value, node, name, place) ?? value;
      return unpack(binding.target, value, new Map()).get(name) ?? unknown(name);
    }
    default:
      return unknown(name);
  }
}
