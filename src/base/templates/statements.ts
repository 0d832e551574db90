/** Jinja's statements. Each reads the rest of its tag and its body, and gives a step. */
import {expression, filtered, unconditional, type Expression} from '../jinja/expression.js';
import type {Tokens} from '../jinja/tokens.js';
import {isDict, isTrue, itemsOf, show, tuple, type Named} from '../jinja/values.js';
import {composing} from './composing.js';
import {several, type Parser, type Statement} from './parser.js';
import type {Scope} from './scope.js';

function targets(tokens: Tokens): string[] {
  if (tokens.take('(')) return tokens.list(')', () => tokens.next());
  return several(tokens, () => tokens.next());
}

const unpacked = (names: string[], value: unknown): Named =>
  Object.fromEntries(
    names.map((name, at) => [name, names.length > 1 ? itemsOf(value)[at] : value]),
  );

const condition: Statement = (tokens, parser) => {
  const test = expression(tokens);
  const {body, end, tokens: next} = parser.until('elif', 'else', 'endif');
  const otherwise =
    end === 'elif' ? condition(next, parser) : end === 'else' && parser.until('endif').body;
  return (scope) => (isTrue(test(scope.read)) ? body(scope) : otherwise ? otherwise(scope) : '');
};

const loopAt = (items: unknown[], index0: number): Named => ({
  index0,
  index: index0 + 1,
  revindex: items.length - index0,
  revindex0: items.length - index0 - 1,
  first: index0 === 0,
  last: index0 === items.length - 1,
  length: items.length,
  previtem: items[index0 - 1],
  nextitem: items[index0 + 1],
  cycle: (...choices: unknown[]) => choices[index0 % choices.length],
});

const loop: Statement = (tokens, parser) => {
  const names = targets(tokens);
  tokens.expect('in');
  const sequence = unconditional(tokens);
  const test = tokens.take('if') && expression(tokens);
  const {body, end} = parser.until('else', 'endfor');
  const otherwise = end === 'else' && parser.until('endfor').body;
  return (scope) => {
    const items = itemsOf(sequence(scope.read)).filter(
      (item) => !test || isTrue(test(scope.inner(unpacked(names, item)).read)),
    );
    if (items.length === 0 && otherwise) return otherwise(scope.inner());
    return items
      .map((item, at) => body(scope.inner({...unpacked(names, item), loop: loopAt(items, at)})))
      .join('');
  };
};

/** The filters that stand in a tag, applied to the text of its body. */
function filteredBody(tokens: Tokens, parser: Parser, end: string): (scope: Scope) => unknown {
  const bodyName = 'the body';
  const value = filtered(tokens, (read) => read(bodyName));
  const {body} = parser.until(end);
  return (scope) => value(scope.inner({[bodyName]: body(scope.inner())}).read);
}

function assignedValue(tokens: Tokens, parser: Parser): (scope: Scope) => unknown {
  if (!tokens.take('=')) return filteredBody(tokens, parser, 'endset');
  const values = several(tokens, () => expression(tokens));
  return ({read}) => (values.length > 1 ? tuple(values.map((one) => one(read))) : values[0]!(read));
}

const assignment: Statement = (tokens, parser) => {
  const names = targets(tokens);
  const attribute = tokens.take('.') && tokens.next();
  const valueIn = assignedValue(tokens, parser);
  return (scope) => {
    const value = valueIn(scope);
    if (!attribute) {
      for (const [name, one] of Object.entries(unpacked(names, value)))
        scope.variables.set(name, one);
      return '';
    }
    const holder = scope.read(names[0]!);
    if (!isDict(holder)) throw new Error(`"${names[0]}" is not a namespace`);
    Object.defineProperty(holder, attribute, {value, configurable: true, enumerable: true});
    return '';
  };
};

const macro: Statement = (tokens, parser) => {
  const name = tokens.next();
  tokens.expect('(');
  const parameters = tokens.list(')', () => ({
    name: tokens.next(),
    otherwise: tokens.take('=') ? expression(tokens) : undefined,
  }));
  const {body} = parser.until('endmacro');
  const isParameter = (key: string): boolean => parameters.some((one) => one.name === key);
  return (scope) => {
    scope.variables.set(name, (...given: unknown[]) => {
      // Arguments by name arrive together, as a last object.
      const last = given.at(-1);
      const named =
        isDict(last) && isTrue(last) && Object.keys(last).every(isParameter) ? last : {};
      if (named === last) given.pop();
      const inner = scope.inner();
      for (const [at, {name, otherwise}] of parameters.entries()) {
        const value = Object.hasOwn(named, name) ? named[name] : given[at];
        if (value !== undefined || otherwise) {
          inner.variables.set(name, value === undefined ? otherwise!(inner.read) : value);
        }
      }
      return body(inner);
    });
    return '';
  };
};

export const statements: Record<string, Statement> = {
  if: condition,
  for: loop,
  set: assignment,
  macro,
  ...composing,
  with(tokens, parser) {
    const binding = (): [string, Expression] => {
      const name = tokens.next();
      tokens.expect('=');
      return [name, expression(tokens)];
    };
    const bindings = tokens.peek() ? several(tokens, binding) : [];
    const {body} = parser.until('endwith');
    return (scope) =>
      body(
        scope.inner(Object.fromEntries(bindings.map(([name, value]) => [name, value(scope.read)]))),
      );
  },
  filter(tokens, parser) {
    tokens.putBack('|');
    const valueIn = filteredBody(tokens, parser, 'endfilter');
    return (scope) => show(valueIn(scope));
  },
  do(tokens) {
    const value = expression(tokens);
    return (scope) => {
      value(scope.read);
      return '';
    };
  },
  trans: (_, parser) => parser.until('endtrans').body,
};
