/** Jinja expressions, through an interpreter that has only the values it is given and can run no code. */
import {jinja} from '../files/libraries.js';
import {isRecord} from '../settings/data.js';
import {splitOutside} from '../tree/text.js';

export class UndefinedName extends Error {
  constructor(readonly variable: string) {
    super(`"${variable}" is not defined`);
  }
}

/** As Python prints it. */
function show(value: unknown): string {
  if (typeof value === 'boolean') return value ? 'True' : 'False';
  if (value === null) return 'None';
  return typeof value === 'object' ? JSON.stringify(value) : String(value);
}

/** Jinja's `"{}".format(x)` is common in links, and the interpreter lacks it. */
const formatCall = /^(["'])((?:(?!\1).)*)\1\.format\((.*)\)$/s;

function format(template: string, given: string, variables: Record<string, unknown>): string {
  const values = new Map<string, string>();
  for (const [index, part] of splitOutside(given, ',')
    .filter((one) => one.trim())
    .entries()) {
    const [, name = String(index), expression] = /^\s*(?:(\w+)\s*=(?!=))?(.*)$/s.exec(part)!;
    values.set(name, evaluate(expression!.trim(), variables));
  }
  let next = 0;
  return template.replace(
    /\{(\w*)\}/g,
    (written, name: string) => values.get(name || String(next++)) ?? written,
  );
}

/** The variables that an expression reads. */
function namesIn(node: unknown, names: Set<string>): Set<string> {
  if (Array.isArray(node)) node.forEach((item) => namesIn(item, names));
  if (!isRecord(node)) return names;
  if (node.type === 'Identifier') return names.add(node.value as string);
  for (const [key, child] of Object.entries(node)) {
    const isName = key === 'test' || key === 'key' || (key === 'property' && !node.computed);
    if (key === 'filter') namesIn((child as {args?: unknown}).args, names);
    else if (!isName || !isRecord(child) || child.type !== 'Identifier') namesIn(child, names);
    else if (node.type === 'SelectExpression') namesIn(child, names);
  }
  return names;
}

/** Throws when the expression is not valid or reads a name that is not defined. */
export function evaluate(
  expression: string,
  variables: Record<string, unknown>,
  {needsName = false} = {},
): string {
  if (Object.hasOwn(variables, expression)) return show(variables[expression]);
  const [, , template, given] = formatCall.exec(expression) ?? [];
  if (template !== undefined) return format(template, given!, variables);

  const {Environment, Interpreter, parse, tokenize} = jinja();
  const program = parse(tokenize(`{{ ${expression} }}`, {}));
  if (program.body.length !== 1) throw new Error('it is not one expression');
  const constants = {true: true, false: false, none: null, True: true, False: false, None: null};
  const known: Record<string, unknown> = {...constants, ...variables};
  const names = namesIn(program.body, new Set());
  if (needsName && names.size === 0) throw new Error('it names no substitution');
  const environment = new Environment();
  for (const name of names) {
    if (Object.hasOwn(known, name)) environment.set(name, known[name]);
    else if (!/\b(default|defined|undefined)\b/.test(expression)) throw new UndefinedName(name);
  }
  const {value} = new Interpreter(environment).evaluate(program.body[0], environment);
  if (value === undefined && !/\bif\b/.test(expression)) throw new Error('it has no value');
  return value === undefined ? '' : show(plain(value));
}

/** The interpreter wraps each item of a list or object. */
function plain(value: unknown): unknown {
  const inner = (item: {value: unknown}): unknown => plain(item.value);
  if (value instanceof Map)
    return Object.fromEntries([...value].map(([key, item]) => [key, inner(item)]));
  if (typeof value === 'function') throw new Error('it is a function, and was not called');
  return Array.isArray(value) ? value.map(inner) : value;
}
