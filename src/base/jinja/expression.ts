/** Reads a Jinja expression into a function that works out its value. The loosest operator is first. */
import {unescape} from '../python/strings.js';
import {filters} from './filters.js';
import {methodOf} from './methods.js';
import {comparisons, operators, sliceOf} from './operators.js';
import {tests} from './tests.js';
import {isName, isString, type Tokens} from './tokens.js';
import {
  bounded,
  defined,
  float,
  isTrue,
  itemOf,
  lookUp,
  Missing,
  show,
  tuple,
  Undefined,
  type Callable,
  type Named,
} from './values.js';

/** `read` gives the value of a variable. */
export type Expression = (read: (name: string) => unknown) => unknown;

type Arguments = (read: Parameters<Expression>[0]) => [positional: unknown[], named: Named];

const constants: Named = {
  true: true,
  false: false,
  none: null,
  True: true,
  False: false,
  None: null,
};
const levels = [['+', '-'], ['~'], ['*', '/', '//', '%'], ['**']];

/** An expression that stops before an `if`, as the sequence of a `for` statement does. */
export const unconditional = (tokens: Tokens): Expression => logical(tokens, 'or');

export function expression(tokens: Tokens): Expression {
  const value = unconditional(tokens);
  if (!tokens.take('if')) return value;
  const test = logical(tokens, 'or');
  const otherwise = tokens.take('else') ? expression(tokens) : () => '';
  return (read) => (isTrue(test(read)) ? value : otherwise)(read);
}

function logical(tokens: Tokens, word: 'or' | 'and'): Expression {
  const left = word === 'or' ? logical(tokens, 'and') : comparison(tokens);
  if (!tokens.take(word)) return left;
  const right = logical(tokens, word);
  return (read) => {
    const value = left(read);
    return isTrue(value) === (word === 'or') ? value : right(read);
  };
}

function comparison(tokens: Tokens): Expression {
  if (tokens.take('not')) {
    const operand = comparison(tokens);
    return (read) => !isTrue(operand(read));
  }
  const operands = [binary(tokens, 0)];
  const chain: string[] = [];
  for (let operator; (operator = tokens.take(...Object.keys(comparisons)));) {
    chain.push(operator);
    operands.push(binary(tokens, 0));
  }
  if (chain.length === 0) return operands[0]!;
  return (read) => {
    let right = operands[0]!(read);
    return chain.every((operator, at) =>
      comparisons[operator]!(right, (right = operands[at + 1]!(read))),
    );
  };
}

function binary(tokens: Tokens, level: number): Expression {
  if (level === levels.length) return filtered(tokens, signed(tokens));
  let result = binary(tokens, level + 1);
  for (let operator; (operator = tokens.take(...levels[level]!));) {
    const [left, right, apply] = [result, binary(tokens, level + 1), operators[operator]!];
    result = (read) => apply(left(read), right(read));
  }
  return result;
}

function signed(tokens: Tokens): Expression {
  const sign = tokens.take('-', '+');
  if (!sign) return postfix(tokens, primary(tokens));
  const operand = signed(tokens);
  return (read) => operators[sign]!(0, operand(read));
}

export function filtered(tokens: Tokens, operand: Expression): Expression {
  const mark = tokens.take('|', 'is not', 'is');
  if (!mark) return operand;
  const apply: Callable =
    mark === '|'
      ? lookUp({...filters, ...tokens.dialect.filters}, tokens.next(), 'filter')
      : lookUp(tests, tokens.next(), 'test');
  let given: Arguments = () => [[], {}];
  if (tokens.take('(')) {
    given = callArguments(tokens);
  } else if (mark !== '|' && /^(?!(else|or|and|if)$)[\p{L}\d_"'[{]/u.test(tokens.peek())) {
    // A test may take one argument without brackets: `n is divisibleby 3`.
    const only = postfix(tokens, primary(tokens));
    given = (read) => [[only(read)], {}];
  }
  return filtered(tokens, (read) => {
    const value = apply(operand(read), ...given(read));
    if (typeof value === 'string') bounded(value.length);
    return mark === 'is not' ? !value : value;
  });
}

function callArguments(tokens: Tokens): Arguments {
  const all = tokens.list(')', () => {
    const name = tokens.peek(1) === '=' ? tokens.next() : undefined;
    if (name) tokens.expect('=');
    return {name, value: expression(tokens)};
  });
  return (read) => [
    all.filter(({name}) => !name).map(({value}) => value(read)),
    Object.fromEntries(all.flatMap(({name, value}) => (name ? [[name, value(read)]] : []))),
  ];
}

function call(callee: unknown, positional: unknown[], named: Named): unknown {
  if (typeof defined(callee) !== 'function') throw new Error(`${show(callee)} is not a function`);
  const rest = Object.keys(named).length > 0 ? [named] : [];
  return (callee as (...given: unknown[]) => unknown)(...positional, ...rest);
}

function itemIn({dialect}: Tokens, whole: unknown, key: unknown): unknown {
  const item = itemOf(whole, key);
  return dialect.isLenient && item instanceof Undefined ? new Missing(item.variable) : item;
}

function postfix(tokens: Tokens, whole: Expression): Expression {
  if (tokens.take('[')) return postfix(tokens, subscript(tokens, whole));
  if (tokens.take('(')) {
    const given = callArguments(tokens);
    return postfix(tokens, (read) => call(whole(read), ...given(read)));
  }
  if (!tokens.take('.')) return whole;
  const name = tokens.next();
  if (!tokens.take('('))
    return postfix(tokens, (read) =>
      itemIn(tokens, whole(read), isName(name) ? name : Number(name)),
    );
  const given = callArguments(tokens);
  return postfix(tokens, (read) => {
    const self = whole(read);
    const method = methodOf(self, name) ?? tokens.dialect.methodOf?.(self, name);
    return method ? method(...given(read)) : call(itemOf(self, name), ...given(read));
  });
}

function subscript(tokens: Tokens, whole: Expression): Expression {
  const parts: Expression[] = [];
  do parts.push([':', ']'].includes(tokens.peek()) ? () => null : expression(tokens));
  while (tokens.take(':'));
  tokens.expect(']');
  return (read) => {
    const bounds = parts.map((part) => part(read));
    return parts.length > 1 ? sliceOf(whole(read), bounds) : itemIn(tokens, whole(read), bounds[0]);
  };
}

function bracketed(tokens: Tokens): Expression {
  if (tokens.take(')')) return () => tuple([]);
  const first = expression(tokens);
  if (tokens.take(')')) return first;
  tokens.expect(',');
  const items = [first, ...tokens.list(')', () => expression(tokens))];
  return (read) => tuple(items.map((item) => item(read)));
}

function primary(tokens: Tokens): Expression {
  if (tokens.take('(')) return bracketed(tokens);
  if (tokens.take('[')) {
    const items = tokens.list(']', () => expression(tokens));
    return (read) => items.map((item) => item(read));
  }
  if (tokens.take('{')) {
    const pairs = tokens.list('}', () => {
      const key = expression(tokens);
      tokens.expect(':');
      return {key, value: expression(tokens)};
    });
    return (read) =>
      Object.fromEntries(pairs.map(({key, value}) => [show(key(read)), value(read)]));
  }
  if (isString(tokens.peek())) {
    let written = '';
    while (isString(tokens.peek())) written += tokens.next().slice(1, -1);
    return () => unescape(written) ?? written;
  }
  if (!isName(tokens.peek()) && !/^\d/.test(tokens.peek())) tokens.fail();
  const word = tokens.next();
  if (isName(word))
    return (read) => (Object.hasOwn(constants, word) ? constants[word] : read(word));
  const number = Number(word.replaceAll('_', ''));
  return () => (/[.e]/i.test(word) ? float(number) : number);
}
