/** Follows blocks of statements, as far as their conditions are known. */
import {mentions, type Statement} from '../../python-packages/index.js';
import {doubtAll, mayJump} from './doubts.js';
import {assign, evaluate, parametersOf} from './expressions.js';
import {formOf, isInvalid, type Form} from './forms.js';
import {bind, raise, Raised, unknownIn, type Frame} from './frame.js';
import {functionOf, type Parameter} from './functions.js';
import {runSimple} from './simple-statements.js';
import {isUnknown, itemsOf, truthOf, type Value} from './values.js';

/** How a block ends early. With `maybe`, it cannot be known whether it does. */
type Jump = {kind: 'break' | 'continue' | 'maybe'} | {kind: 'return'; value: Value} | undefined;

type Of<Kind extends Form['kind']> = Extract<Form, {kind: Kind}>;

const bodyOf = (statement: Statement | undefined): Statement[] => statement?.body ?? [];

function enter(statement: Statement, frame: Frame): Form {
  frame.budget.spend(10 + statement.text.length);
  frame.session.origin = {file: frame.file, line: statement.line};
  return formOf(statement);
}

function giveUp(statements: Statement[], frame: Frame): Jump {
  doubtAll(statements, frame);
  return mayJump(statements) ? {kind: 'maybe'} : undefined;
}

function runIf(clauses: Statement[], frame: Frame): Jump {
  const possible: Statement[] = [];
  let isOneCertain = false;
  for (const clause of clauses) {
    const form = enter(clause, frame);
    const truth = 'value' in form ? truthOf(evaluate(form.value, frame)) : true;
    if (truth !== false) possible.push(clause);
    // Projects add their packages only where these are not installed, and one more folder does no harm.
    else
      doubtAll(
        bodyOf(clause).filter(({text}) => /^sys\.path\.(append|insert)/.test(text)),
        frame,
      );
    if ((isOneCertain = truth === true)) break;
  }
  if (isOneCertain && possible.length === 1) return runBlock(bodyOf(possible[0]), frame);
  // The last branch is usually that of an ordinary build, so its values are the best guess.
  if (isOneCertain) doubtAll(bodyOf(possible.at(-1)), frame, true);
  return giveUp(possible.flatMap(bodyOf), frame);
}

function runFor({target, value}: Of<'for'>, clauses: Statement[], frame: Frame): Jump {
  const [loop, otherwise] = clauses;
  for (const item of [...(itemsOf(evaluate(value, frame)) ?? [unknownIn(frame)])]) {
    frame.budget.spend(10);
    assign(target, item, frame);
    // An unknown item stands for any number of items.
    const jump = isUnknown(item) ? giveUp(bodyOf(loop), frame) : runBlock(bodyOf(loop), frame);
    if (jump?.kind === 'maybe') return giveUp(clauses, frame);
    if (jump?.kind === 'break') return undefined;
    if (jump?.kind === 'return') return jump;
  }
  return runBlock(bodyOf(otherwise), frame);
}

/** A `try` is taken to succeed, unless it certainly fails. Then its first `except` is taken to apply. */
function runTry(clauses: Statement[], frame: Frame): Jump {
  const named = (kind: Form['kind']): Statement | undefined =>
    clauses.find((one) => formOf(one).kind === kind);
  let [jump, next]: [Jump, Statement | undefined] = [undefined, named('else')];
  frame.session.tries++;
  try {
    jump = runBlock(bodyOf(clauses[0]), frame);
  } catch (error) {
    if (!(error instanceof Raised)) throw error;
    next = named('except');
  } finally {
    frame.session.tries--;
  }
  jump ??= runBlock(bodyOf(next), frame);
  return runBlock(bodyOf(named('finally')), frame) ?? jump;
}

function define(
  {name, header}: Of<'def'>,
  statement: Statement,
  decorator: string,
  frame: Frame,
): void {
  const changesIt = decorator.startsWith('@') && !/^@(functools\.)?(lru_)?cache\b/.test(decorator);
  if (changesIt || mentions(statement, 'yield')) return bind(name, unknownIn(frame), frame);
  // Most functions are never called, so even their parameters are parsed only at the first call.
  let parameters: Parameter[] | undefined;
  const parse = (): Parameter[] | undefined => {
    const nodes = parameters ? undefined : header()?.parameters;
    return (parameters ??= nodes && parametersOf(nodes, frame));
  };
  const run = (inner: Frame): Value | undefined => {
    const jump = runBlock(bodyOf(statement), inner);
    return jump?.kind === 'return' ? jump.value : jump ? undefined : null;
  };
  bind(name, functionOf(parse, frame, run), frame);
}

/** `clauses` are a statement and any `elif`, `else`, `except` and `finally` that follow it. */
function run(clauses: Statement[], before: string, frame: Frame): Jump {
  const statement = clauses[0]!;
  const form = enter(statement, frame);
  if (isInvalid(form)) {
    if (frame.package === undefined) frame.session.invalid(frame.session.origin);
    return giveUp(clauses, frame);
  }
  switch (form.kind) {
    case 'if':
      return runIf(clauses, frame);
    case 'for':
      return runFor(form, clauses, frame);
    case 'try':
      return runTry(clauses, frame);
    case 'with':
      for (const {value, target} of form.items) {
        const opened = evaluate(value, frame);
        if (target) assign(target, opened, frame);
      }
      return runBlock(bodyOf(statement), frame);
    case 'block':
      return giveUp(clauses, frame);
    case 'def':
      return void define(form, statement, before, frame);
    case 'return':
      return {kind: 'return', value: evaluate(form.value, frame)};
    case 'break':
    case 'continue':
      return {kind: form.kind};
    case 'raise':
      return raise(frame.session);
    default:
      return void runSimple(form, frame);
  }
}

export function runBlock(statements: Statement[], frame: Frame): Jump {
  for (let start = 0, end = 1; start < statements.length; start = end++) {
    while (/^(elif|else|except|finally)\b/.test(statements[end]?.text ?? '')) end++;
    const jump = run(statements.slice(start, end), statements[start - 1]?.text ?? '', frame);
    // A stray `return` in a module ends nothing.
    if (!jump || (jump.kind === 'return' && !frame.outer)) continue;
    if (jump.kind === 'maybe') doubtAll(statements.slice(end), frame);
    return jump;
  }
  return undefined;
}
