/** Calls: of the built-ins that make values and types, of classes, and of a package's functions. */
import {linesOf} from '../docstrings.js';
import {madeClass} from '../objects/made-classes.js';
import {tagged, traitKindOf} from '../objects/traits.js';
import {partialOf, propertyOf, wrapperOf} from '../objects/wrappers.js';
import {variantOf} from '../once.js';
import {exactRepr} from '../show/repr.js';
import type {Span} from '../types.js';
import {
  constant,
  external,
  isExternal,
  itemsOf,
  qualifiedName,
  str,
  stringOf,
  truthOf,
  unknown,
  type Arguments,
  type NamedType,
  type Value,
} from '../values.js';
import {after, attributeOf, resultOf} from './attributes.js';
import {callOnCollection, dictOf, sorted} from './collections.js';
import {numberOf} from './operators.js';
import type {Place} from './place.js';
import {callOnText, dedent, textOf} from './text.js';
import {asType} from './typing.js';

export interface Call extends Arguments {
  written: string;
  span: Span;
  place: Place;
}

/** These are known by name, whether or not their packages are installed. */
const knownByName =
  /^(?:attrs?\.(?:\w+\.)?(?:s|ib|attrs|attrib|attr|attributes|define|mutable|frozen|dataclass|field|Factory)|pydantic\.(?:\w+\.)*(?:Field|PrivateAttr|dataclass))$/;

function namedType(form: NamedType['form'], call: Call): Value | undefined {
  const [first, ...rest] = call.positional;
  const name = stringOf(first);
  if (!name) return undefined;
  const named = new Map([...call.named].map(([key, value]) => [key, asType(value)]));
  const moduleName = call.place.scope.unit.name;
  return {kind: 'named-type', form, name, moduleName, items: rest.map(asType), named};
}

function floatOf(value: Value | undefined): Value | undefined {
  const written = stringOf(value)?.replace(/inf(inity)?/i, 'Infinity') ?? numberOf(value);
  return written === undefined ? undefined : constant(Number(written));
}

function variablesAt({scope, order}: Place): Value {
  const entries = scope.names().flatMap((name): [Value, Value][] => {
    const bound = scope.find(name, order);
    return bound ? [[str(name), bound.value()]] : [];
  });
  return {kind: 'dict', entries};
}

function callBuiltIn(name: string, call: Call): Value | undefined {
  const {positional, named, place} = call;
  const [first, second, third] = positional;
  const items = first ? itemsOf(first) : [];
  const short = name.replace(/^builtins\./, '');
  switch (short) {
    case 'list':
    case 'tuple':
    case 'set':
    case 'frozenset':
      return items && {kind: short, items};
    case 'sorted':
      return items && {kind: 'list', items: (named.size === 0 && sorted(items)) || items};
    case 'dict':
      return dictOf(call);
    case 'len':
      return items?.every(({kind}) => kind !== 'unknown')
        ? constant(BigInt(items.length))
        : undefined;
    case 'str':
    case 'repr': {
      const text = !first ? '' : short === 'str' ? textOf(first) : exactRepr(first);
      return text === undefined ? undefined : str(text);
    }
    case 'float':
      return floatOf(first);
    case 'bool':
      return truthOf(first) === undefined ? undefined : constant(truthOf(first)!);
    case 'dir':
      return first ? undefined : {kind: 'list', items: itemsOf(variablesAt(place))!};
    case 'globals':
    case 'locals':
      return variablesAt(place);
    case 'getattr':
      return first && second?.kind === 'str'
        ? (attributeOf(first, second.value) ?? (first.kind === 'module' ? third : undefined))
        : undefined;
    case 'type':
      if (positional.length !== 1) return madeClass(name, call);
      if (first?.kind === 'constant' && first.value === null) return first;
      return first?.kind === 'instance' && first.of.kind === 'class' ? first.of : undefined;
    case 'importlib.import_module':
      return first?.kind === 'str' ? place.scope.unit.import(first.value) : undefined;
    case 'typing.cast':
      return second;
    case 'platform.system':
      return str('Linux');
    case 'platform.python_implementation':
      return str('CPython');
    case 'textwrap.dedent':
      return first?.kind === 'str' ? dedent(first) : undefined;
    case 'inspect.cleandoc':
    case 'inspect.getdoc': {
      const text = short === 'inspect.getdoc' ? first && attributeOf(first, '__doc__') : first;
      if (text?.kind !== 'str') return undefined;
      return {
        ...text,
        value: linesOf(text, call.span)
          .map((line) => line.text)
          .join('\n'),
      };
    }
    case 'typing.TypeVar':
    case 'typing.ParamSpec':
    case 'typing.TypeVarTuple':
    case 'typing.NewType':
      return namedType(short.slice('typing.'.length) as NamedType['form'], call);
    case 'typing.TypeAliasType':
      return namedType('alias', call);
    case 'classmethod':
    case 'staticmethod':
      if (first?.kind === 'property') return variantOf(first, {isClassLevel: true});
      return first?.kind === 'function' ? variantOf(first, {binding: short}) : first;
    case 'property':
    case 'functools.cached_property':
      return propertyOf(call, call.span);
    case 'functools.partial':
    case 'functools.partialmethod':
      return first?.kind === 'function'
        ? partialOf(first, call, short.endsWith('method'))
        : undefined;
    case 'functools.update_wrapper':
      return wrapperOf(first, second);
    case 'functools.cache':
    case 'contextlib.contextmanager':
    case 'contextlib.asynccontextmanager':
      return first;
    default:
      return madeClass(name, call);
  }
}

/** Nothing when the result cannot be known. */
export function callValue(callee: Value, call: Call): Value | undefined {
  const {positional, named, written} = call;
  const name = qualifiedName(callee) ?? '';
  if (callee.kind === 'external' || knownByName.test(name)) {
    const known = callBuiltIn(name, call);
    return known ?? {kind: 'instance', of: external(name), positional, named, written};
  }
  switch (callee.kind) {
    case 'function':
      return resultOf(callee, callee.isBound ? after(unknown('self'), call) : call);
    case 'class':
      if (callee.flavor === 'enum') return undefined;
      return callee.mro.some((base) =>
        isExternal(base, 'builtins.property', 'functools.cached_property'),
      )
        ? propertyOf(call, call.span)
        : {kind: 'instance', of: callee, positional, named, written};
    case 'subscripted':
      return callValue(callee.origin, call);
    case 'named-type':
      return callee.form === 'NewType' ? positional[0] : undefined;
    case 'instance':
      if (isExternal(callee.of, 'functools.wraps'))
        return wrapperOf(positional[0], callee.positional[0]);
      if (isExternal(callee.of, 'functools.lru_cache')) return positional[0];
      return callMethod(callee, '__call__', call);
    default:
      return undefined;
  }
}

export function callMethod(self: Value, name: string, call: Call): Value | undefined {
  if (self.kind === 'str') return callOnText(self, name, call);
  if (itemsOf(self)) return callOnCollection(self, name, call);
  if (name === 'tag' && self.kind === 'instance' && traitKindOf(self)) return tagged(self, call);
  const method = attributeOf(self, name);
  if (method?.kind !== 'function') return method && callValue(method, call);
  const cls = self.kind === 'instance' ? self.of : self;
  if (method.binding === 'classmethod') return resultOf(method, after(cls, call));
  const isBound = self.kind === 'instance' && !method.binding;
  return isBound ? resultOf(method, after(self, call)) : callValue(method, call);
}
