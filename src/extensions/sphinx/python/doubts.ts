/** Handles statements that may or may not run: what they would change is no longer certain. */
import type {Node, Statement} from '../../python-packages/index.js';
import {formOf, isInvalid, type Form} from './forms.js';
import {doubt, doubtItems, unknownIn, variable, type Frame} from './frame.js';
import {runSimple} from './simple-statements.js';

const changers =
  /^(append|extend|insert|add|update|setdefault|remove|discard|pop|clear|sort|reverse)$/;

/** Doubts the variable behind `name`, `name[key]` or `a, b`. */
function doubtTarget(node: Node, frame: Frame, isInPlace = false): void {
  if (node.type === 'name') {
    if (isInPlace) doubtItems(variable(node.name, frame), unknownIn(frame));
    else doubt(node.name, frame);
  } else if (node.type === 'tuple' || node.type === 'list') {
    for (const item of node.items) doubtTarget(item, frame);
  } else if (node.type === 'starred') doubtTarget(node.value, frame);
  else if (node.type === 'subscript' || node.type === 'attribute')
    doubtTarget(node.object, frame, true);
}

function doubtCall({callee, arguments: given}: Extract<Node, {type: 'call'}>, frame: Frame): void {
  if (
    /^(globals|locals)\(\)\.update$/.test(callee.source) ||
    (callee.source === 'exec' && given.length === 1)
  )
    doubtItems(frame.variables, unknownIn(frame));
  else if (callee.type === 'attribute' && changers.test(callee.name))
    doubtTarget(callee.object, frame, true);
}

/**
 * Whether a statement is worth following although it may not run. That is so when it only adds
 * what would otherwise be missing: a folder of packages, an import, or a dict such as a project's
 * inventories. With `isFallback`, as in an `else`, any first value of a variable counts.
 */
function isWorthRunning(form: Form, text: string, isFallback: boolean, frame: Frame): boolean {
  const isNew = (name: string): boolean => name !== '*' && variable(name, frame) === undefined;
  if (isInvalid(form)) return false;
  if (form.kind === 'import') return form.imports.every(({name}) => isNew(name));
  if (form.kind !== 'assign') return form.kind === 'global' || text.startsWith('sys.path.');
  const isDict = form.value.type === 'dict' || /^(dict\(|\{)/.test(form.value.source);
  return (
    (isFallback || isDict) && form.targets.every((one) => one.type === 'name' && isNew(one.name))
  );
}

export function doubtAll(statements: Statement[], frame: Frame, isFallback = false): void {
  for (const statement of statements) {
    frame.budget.spend(10 + statement.text.length);
    frame.session.origin = {file: frame.file, line: statement.line};
    const form = formOf(statement);
    const hasRun = isWorthRunning(form, statement.text, isFallback, frame);
    if (hasRun) runSimple(form, frame);
    if (form.kind === 'assign') for (const target of form.targets) doubtTarget(target, frame);
    else if (form.kind === 'update' || form.kind === 'for') doubtTarget(form.target, frame);
    else if (form.kind === 'del') doubtTarget(form.value, frame);
    else if (form.kind === 'def' || form.kind === 'class') doubt(form.name, frame);
    else if (form.kind === 'expression' && form.value.type === 'call') doubtCall(form.value, frame);
    else if (form.kind === 'import' && !hasRun) {
      for (const {name} of form.imports) {
        if (name === '*') doubtItems(frame.variables, unknownIn(frame));
        else doubt(name, frame);
      }
    }
    if (form.kind !== 'def' && form.kind !== 'class')
      doubtAll(statement.body ?? [], frame, isFallback);
  }
}

/** Whether one of the statements may leave its function, or with `orLoop` the loop around it. */
export function mayJump(statements: Statement[], orLoop = true): boolean {
  return statements.some(({text, body = []}) => {
    if (/^(async\s+)?(def|class)\b/.test(text)) return false;
    if (/^return\b/.test(text) || (orLoop && /^(break|continue)$/.test(text))) return true;
    return mayJump(body, orLoop && !/^(for|while)\b/.test(text));
  });
}
