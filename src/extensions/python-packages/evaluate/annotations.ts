/** Annotations: what Python stores for them, and what `typing.get_type_hints` makes of that. */
import {splitOutside} from '../../../base/tree/text.js';
import {once, withLazy} from '../once.js';
import type {Node} from '../syntax/nodes.js';
import {parseExpression} from '../syntax/parse.js';
import {unparse} from '../syntax/unparse.js';
import type {Annotation} from '../types.js';
import {isMissing, qualifiedName, type NamedType, type Value} from '../values.js';
import {attributeOf} from './attributes.js';
import {evaluate} from './expressions.js';
import type {Place} from './place.js';
import {asType, mapType} from './typing.js';

/** A package writes the same few types many times over. */
const parsedTypes = new Map<string, Node>();

function parseType(text: string): Node {
  if (parsedTypes.size > 10_000) parsedTypes.clear();
  if (!parsedTypes.has(text)) parsedTypes.set(text, parseExpression(text, 1));
  return parsedTypes.get(text)!;
}

/** Evaluates the strings in a type. `open` has those that are being evaluated, so that recursion ends. */
function withoutStrings(type: Value, place: Place, open: string[] = []): Value {
  return mapType(type, (part) => {
    if (part.kind !== 'forward' || part.isFinal || open.includes(part.text)) return part;
    const node = parseType(part.text);
    if (node.type === 'invalid') return {kind: 'unknown', written: part.text, missing: part.text};
    if (open.length > 8) return part;
    return withoutStrings(asType(evaluate(node, place)), place, [...open, part.text]);
  });
}

function hasMissingName(type: Value): boolean {
  let found = false;
  mapType(type, (part) => {
    found ||= isMissing(part);
    return part;
  });
  return found;
}

function namesIn(written: string, place: Place): Map<string, string> {
  const names = new Map<string, string>();
  for (const name of new Set(
    written.match(/[\p{L}_][\p{L}\p{N}_]*(?:\.[\p{L}_][\p{L}\p{N}_]*)*/gu),
  )) {
    const [first, ...rest] = name.split('.');
    const start = place.scope.lookUp(first!, place);
    const value = rest.reduce((object, part) => object && attributeOf(object, part), start);
    const fullName = value?.kind === 'function' ? undefined : qualifiedName(value);
    if (fullName) names.set(name, fullName.replace(/^builtins\./, ''));
  }
  return names;
}

interface Details {
  /** Whether strings may name what the class around them defines, as for the class's attributes. */
  seesClass?: boolean;
  isOnSelf?: boolean;
  isComment?: boolean;
}

export function annotationOf(node: Node, place: Place, details: Details = {}): Annotation {
  const {scope} = place;
  const {isComment, seesClass, isOnSelf} = details;
  const written = once(() =>
    node.type === 'string' ? node.value.trim().replace(/\s+/g, ' ') : unparse(node),
  );
  // Python itself never evaluates a comment, or the annotation of `self.name`.
  const isText = node.type === 'string' || isComment || isOnSelf || scope.unit.postponesAnnotations;
  const stored = once((): Value =>
    isText ? {kind: 'forward', text: written()} : asType(evaluate(node, place)),
  );
  const later = (checking: boolean): Place => ({
    scope: scope.root,
    order: Infinity,
    aliased: true,
    checking,
    locals: place.locals,
  });
  /** A class's own names come second, so that a method named `list` does not hide the type. */
  const resolve = (checking: boolean): Value => {
    const type = withoutStrings(stored(), later(checking));
    if (scope === scope.root || !(seesClass || checking) || !hasMissingName(type)) return type;
    return withoutStrings(stored(), {...later(checking), scope});
  };
  return withLazy(
    {isComment, isOnSelf},
    {
      written,
      stored,
      resolved() {
        const type = resolve(false);
        return hasMissingName(type) ? undefined : type;
      },
      names: () => namesIn(written(), {...later(true), aliased: false}),
      checked: () =>
        mapType(resolve(true), (part) =>
          part.kind === 'unknown' ? {kind: 'forward', text: part.written} : part,
        ),
    },
  );
}

/** The place inside a definition that has type parameters, such as `[T: int, *Ts]`. */
export function withTypeParameters(place: Place, written: string | undefined): Place {
  if (!written) return place;
  const locals = new Map(place.locals);
  for (const parameter of splitOutside(written, ',')) {
    const [, stars, name] = /^\s*(\**)\s*([\p{L}\p{N}_]+)/u.exec(parameter) ?? [];
    const form: NamedType['form'] =
      stars === '**' ? 'ParamSpec' : stars ? 'TypeVarTuple' : 'TypeVar';
    if (name)
      locals.set(name, {
        kind: 'named-type',
        form,
        name,
        moduleName: 'typing',
        items: [],
        named: new Map(),
      });
  }
  return {...place, locals};
}
