/** The statements by which one template extends, includes or imports another. */
import {expression, type Expression} from '../jinja/expression.js';
import type {Tokens} from '../jinja/tokens.js';
import {show, type Named} from '../jinja/values.js';
import {several, type Statement} from './parser.js';
import type {Scope} from './scope.js';

const block: Statement = (tokens, parser) => {
  const name = tokens.next();
  tokens.take('scoped', 'required');
  const {body, tokens: closing} = parser.until('endblock');
  closing.take(name);
  parser.blocks.set(name, body);
  return (scope) => {
    const versions = scope.rendering.blocks.get(name)!;
    const from = (at: number): string =>
      versions[at]?.(scope.inner({super: () => from(at + 1)})) ?? '';
    return scope.rendering.parent === undefined ? from(0) : '';
  };
};

function included(name: Expression, scope: Scope, into: Scope, mayBeMissing = false): string {
  const names = [name(scope.read)].flat().map(show);
  for (const one of names) {
    const text = scope.rendering.include(one, into);
    if (text !== undefined) return text;
  }
  if (!mayBeMissing) throw new Error(`there is no template "${names.join('" or "')}"`);
  return '';
}

/** What a template defines at its top level. */
function importer(tokens: Tokens): (scope: Scope) => Named {
  const name = expression(tokens);
  return (scope) => {
    const inner = scope.inner();
    included(name, scope, inner);
    return Object.fromEntries(inner.variables);
  };
}

const skipContext = (tokens: Tokens): unknown => tokens.take('with context', 'without context');

export const composing: Record<string, Statement> = {
  block,
  extends(tokens) {
    const name = expression(tokens);
    return (scope) => {
      scope.rendering.parent = show(name(scope.read));
      return '';
    };
  },
  include(tokens) {
    const name = expression(tokens);
    const mayBeMissing = Boolean(tokens.take('ignore missing'));
    skipContext(tokens);
    return (scope) => included(name, scope, scope.inner(), mayBeMissing);
  },
  import(tokens) {
    const definitions = importer(tokens);
    tokens.expect('as');
    const alias = tokens.next();
    skipContext(tokens);
    return (scope) => scope.variables.set(alias, definitions(scope)) && '';
  },
  from(tokens) {
    const definitions = importer(tokens);
    tokens.expect('import');
    const names = several(tokens, () => [tokens.next(), tokens.take('as') && tokens.next()]);
    skipContext(tokens);
    return (scope) => {
      const defined = scope.inner(definitions(scope));
      for (const [name, alias] of names) scope.variables.set(alias || name!, defined.read(name!));
      return '';
    };
  },
};
