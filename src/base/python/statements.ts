/** Follows statements as far as their values are known. Functions and classes are never entered. */
import {assign, evaluate, evaluateAll, importedValue} from './expressions.js';
import {callMethod, operate} from './operations.js';
import {sysPath} from './paths.js';
import {childrenOf, doubt, split, written, type Node, type Scope} from './scope.js';
import {isUnknown, itemsOf, sizeOf, truthOf, Unknown, type Value} from './values.js';

export interface Module extends Scope {
  lineAt(offset: number): number;
  /** The variables of a module that lies beside this one. */
  load(name: string): Map<string, Value> | undefined;
  /** Reports a statement that may set any variable, or that is not Python. */
  skip(problem: string): void;
}

type Runner = (parts: Node[], module: Module, node: Node) => void;

export function run(node: Node, module: Module): void {
  module.budget.spend(10);
  module.origin = {file: module.origin.file, line: module.lineAt(node.from)};
  if (node.name === 'Script' || node.name === 'Body' || node.name === 'StatementGroup') {
    for (const statement of childrenOf(node)) run(statement, module);
  } else if (
    node.type.isError ||
    (runners[node.name] && !node.getChild('Body') && hasError(node))
  ) {
    module.skip('this statement is not valid Python');
    doubtAll(node, module);
  } else {
    runners[node.name]?.(childrenOf(node), module, node);
  }
}

function hasError(node: Node): boolean {
  let found = false;
  node.cursor().iterate(({type}) => !(found ||= type.isError));
  return found;
}

/** The variable behind `name`, `name[key]` or `name.method()`. */
function rootOf(node: Node | null): Node | undefined {
  if (node?.name === 'MemberExpression' || node?.name === 'CallExpression')
    return rootOf(node.firstChild);
  return node?.name === 'VariableName' ? node : undefined;
}

/** For code that may or may not run: doubts every variable that it would change. */
function doubtAll(block: Node, module: Module): void {
  block.cursor().iterate(({name, node}) => {
    module.budget.spend(1);
    if (!/^(Assign|Update|Expression|Delete)Statement$/.test(name))
      return !name.endsWith('Definition');
    // One more folder to look for packages in does no harm.
    if (written(node, module).startsWith(`${sysPath}.`)) {
      run(node, module);
      return false;
    }
    const parts = childrenOf(node);
    const end = parts.findLastIndex((part) => /^(Assign|Update)Op$/.test(part.name));
    const origin = {file: module.origin.file, line: module.lineAt(node.from)};
    for (const root of (end < 0 ? parts : parts.slice(0, end)).map(rootOf)) {
      if (root) doubt(written(root, module), {...module, origin});
    }
    return false;
  });
}

/** `keyword head: body`, for each clause of a compound statement. */
function clausesOf(parts: Node[]): {keyword: string; head: Node[]; body: Node}[] {
  const bodies = parts.filter(({name}) => name === 'Body');
  return split(parts, 'Body').flatMap(([keyword, ...head], index) =>
    bodies[index] ? [{keyword: keyword!.name, head, body: bodies[index]}] : [],
  );
}

const importFrom: Runner = (parts, module) => {
  const [source = [], names = []] = split(parts.slice(1), 'import');
  const from = source.map((part) => written(part, module)).join('');
  const variables = module.load(from);
  if (names[0]?.name === '*') {
    if (!variables) module.skip(`what "${from}" sets cannot be known without running Python`);
    for (const [name, value] of variables ?? []) module.variables.set(name, value);
  }
  for (const run of split(
    names.filter(({name}) => name === ',' || name === 'VariableName'),
    ',',
  )) {
    const name = written(run[0]!, module);
    const value = variables?.get(name);
    assign(
      run.slice(-1),
      value === undefined ? importedValue(`${from}.${name}`, module) : value,
      module,
    );
  }
};

const importModules: Runner = (parts, module) => {
  for (const run of split(parts.slice(1), ',')) {
    const [names = [], [alias] = []] = split(run, 'as');
    const name = (alias ? names : names.slice(0, 1)).map((part) => written(part, module)).join('');
    assign([alias ?? names[0]!], importedValue(name, module), module);
  }
};

const runners: Record<string, Runner> = {
  AssignStatement(parts, module) {
    const sides = split(
      parts.filter(({name}) => name !== 'TypeDef'),
      'AssignOp',
    );
    if (sides.length < 2) return;
    const value = evaluateAll(sides.pop()!, module);
    for (const targets of sides) assign(targets, value, module);
  },
  UpdateStatement([target, operator, ...rest], module) {
    const [left, right] = [evaluate(target, module), evaluateAll(rest, module)];
    const unknown = new Unknown(module.origin);
    const sign = written(operator!, module).slice(0, -1);
    module.budget.spend(sizeOf(left) + sizeOf(right));
    if (itemsOf(left) && (sign === '+' || sign === '|')) {
      callMethod(left, 'update', {positional: [right], named: new Map(), unknown});
      return;
    }
    const guess = isUnknown(left) ? left.guess : left;
    assign(
      [target!],
      operate(sign, left, right, unknown) ?? new Unknown(module.origin, guess),
      module,
    );
  },
  ExpressionStatement([expression], module) {
    if (expression?.name !== 'CallExpression' || !isUnknown(evaluate(expression, module))) return;
    const callee = written(expression.firstChild!, module);
    if (callee === 'exec' || /^(globals|locals)\(\)/.test(callee)) {
      module.skip('what this statement sets cannot be known without running Python');
    } else if (callee !== 'print') {
      // A function may change a list or dict that it is given.
      for (const given of expression.lastChild!.getChildren('VariableName')) {
        if (itemsOf(evaluate(given, module))) doubt(written(given, module), module);
      }
    }
  },
  DeleteStatement(parts, module) {
    for (const target of parts) {
      if (target.name === 'VariableName') module.variables.delete(written(target, module));
      if (target.lastChild?.name !== 'Subscript') continue;
      const whole = evaluate(target.firstChild!, module);
      if (whole instanceof Map) whole.delete(evaluate(childrenOf(target.lastChild)[1], module));
      else doubtAll(target.parent!, module);
    }
  },
  ImportStatement(parts, module, node) {
    if (parts[0]?.name === 'from') importFrom(parts, module, node);
    else importModules(parts, module, node);
  },
  IfStatement(parts, module) {
    let isSure = true;
    for (const {keyword, head, body} of clausesOf(parts)) {
      const truth = keyword === 'else' || truthOf(evaluateAll(head, module));
      if (truth === false) continue;
      isSure &&= truth === true;
      if (isSure) run(body, module);
      else doubtAll(body, module);
      if (truth) return;
    }
  },
  ForStatement(parts, module, node) {
    const [loop, ...others] = clausesOf(parts);
    const [names = [], source = []] = split(loop?.head ?? [], 'in');
    const items = itemsOf(evaluateAll(source, module));
    const jumps = /\b(break|continue)\b/.test(written(node, module));
    if (!loop || !items || jumps || others.length > 0) return doubtAll(node, module);
    for (const item of [...items]) {
      assign(names, item, module);
      run(loop.body, module);
    }
  },
  // Taken to succeed. What it imports or reads is unknown in any case.
  TryStatement(parts, module) {
    for (const {keyword, body} of clausesOf(parts)) if (keyword !== 'except') run(body, module);
  },
  WithStatement(parts, module) {
    for (const {body} of clausesOf(parts)) run(body, module);
  },
  WhileStatement: (_, module, node) => doubtAll(node, module),
  MatchStatement: (_, module, node) => doubtAll(node, module),
};
