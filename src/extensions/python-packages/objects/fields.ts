/** The fields of dataclasses and their kin, and the constructor's parameter for each. */
import type {Annotation, Expression, Field, Member, Parameter, PyClass} from '../types.js';
import {
  isExternal,
  qualifiedName,
  stringOf,
  truthOf,
  type Instance,
  type Value,
} from '../values.js';
import type {ClassDecorator, ClassSource} from './class-source.js';
import {annotationFor, expressionFor} from './wrappers.js';

type Flavor = PyClass['flavor'];

const attrsClass = /^attrs?\.(?:\w+\.)?(?:s|attrs|attributes|define|mutable|frozen|dataclass)$/;
const fieldCall =
  /^(?:dataclasses\.field|attrs?\.(?:\w+\.)?(?:ib|attrib|attr|field)|pydantic\.(?:\w+\.)?Field)$/;

const transforms = (value: Value | undefined): boolean =>
  (value?.kind === 'function' || value?.kind === 'class') &&
  value.decorators.some((written) => /^[\w.]*dataclass_transform\(/.test(written));

function flavorOfDecorator({name, callee}: ClassDecorator): Flavor {
  if (attrsClass.test(name)) return 'attrs';
  return /^(pydantic\.)?dataclasses\.dataclass$/.test(name) || transforms(callee)
    ? 'dataclass'
    : undefined;
}

export function flavorOf(cls: PyClass, source: ClassSource): Flavor {
  const decorated = source.decorators().map(flavorOfDecorator).find(Boolean);
  if (source.flavor ?? decorated) return source.flavor ?? decorated;
  const ancestors = cls.mro.slice(1);
  const has = (pattern: RegExp): boolean =>
    ancestors.some((one) => pattern.test(qualifiedName(one)!));
  if (has(/^enum\.(Int|Str|Repr)?(Enum|Flag)$/)) return 'enum';
  if (has(/^typing\.TypedDict$/)) return 'typeddict';
  if (has(/^pydantic(_settings)?\.(\w+\.)*Base(Model|Settings)$/)) return 'pydantic';
  if (cls.bases.some(({value}) => isExternal(value, 'typing.NamedTuple'))) return 'namedtuple';
  return ancestors.some(transforms) || transforms(cls.metaclass) ? 'dataclass' : undefined;
}

export interface FieldOptions {
  /** The value of a keyword of the decorator, or of the class statement. */
  flag(name: string): boolean | undefined;
  /** Whether it is `attr.s`, for which only `attr.ib()` makes a field, rather than `attrs.define`. */
  isClassicAttrs: boolean;
}

export function optionsOf(source: ClassSource): FieldOptions {
  const decorator = source.decorators().find(flavorOfDecorator);
  return {
    flag: (name) => truthOf((decorator?.named ?? source.keywords()).get(name)),
    isClassicAttrs:
      /\.(s|attrs|attributes)$/.test(decorator?.name ?? '') &&
      !/dataclass$/.test(decorator!.written),
  };
}

const callIn = (value: Value | undefined): Instance | undefined =>
  value?.kind === 'instance' && fieldCall.test(qualifiedName(value.of)!) ? value : undefined;

const isMarked = (annotation: Annotation | undefined, marker: string): boolean =>
  new RegExp(String.raw`^(\w+\.)?${marker}\b`).test(annotation?.written ?? '');

/** What Python shows for a default that is made anew for each instance. */
const placeholder = (flavor: Flavor): Expression => {
  const text = flavor === 'attrs' ? 'NOTHING' : '<factory>';
  return expressionFor({kind: 'unknown', written: text}, text);
};

function defaultOf({assigned, value}: Member, flavor: Flavor): Expression | undefined {
  const call = callIn(value);
  const given = call ? (call.named.get('default') ?? call.positional[0]) : value;
  const isFactory =
    given?.kind === 'instance' && /^attrs?\..*Factory$/.test(qualifiedName(given.of)!);
  if (isFactory || call?.named.has('factory') || call?.named.has('default_factory'))
    return placeholder(flavor);
  if (!given || (flavor === 'pydantic' && isExternal(given, 'builtins.Ellipsis'))) return undefined;
  return call || !assigned ? expressionFor(given) : assigned;
}

function fieldOf(member: Member, flavor: Flavor, isKeywordOnly: boolean): Field {
  const {name} = member;
  const named = callIn(member.value)?.named ?? new Map<string, Value>();
  const type = named.get('type');
  const fallback = defaultOf(member, flavor);
  const alias = stringOf(named.get('alias'));
  const parameter: Parameter = {
    name: alias?.match(/^\w+$/) ? alias : flavor === 'attrs' ? name.replace(/^_+/, '') : name,
    kind: (truthOf(named.get('kw_only')) ?? isKeywordOnly) ? 'keyword-only' : 'ordinary',
    // With a converter, the parameter takes whatever the converter does.
    annotation: named.has('converter')
      ? converterType(named.get('converter')!)
      : (member.annotation ?? (type && annotationFor(type))),
    default: fallback,
  };
  const isLeft = flavor === 'dataclass' && fallback?.written !== '<factory>';
  return {
    name,
    parameter: truthOf(named.get('init')) === false ? undefined : parameter,
    value: isLeft ? fallback?.value : undefined,
  };
}

const converterType = (converter: Value): Annotation | undefined =>
  converter.kind === 'function' ? converter.signature.parameters[0]?.annotation : undefined;

/** `members` are those of the class's own body. */
export function ownFields(members: Member[], flavor: Flavor, source: ClassSource): Field[] {
  const options = optionsOf(source);
  const inBody = members.filter(({how}) => how === 'assigned' || how === 'declared');
  const needsCall =
    flavor === 'attrs' &&
    !(
      options.flag('auto_attribs') ??
      (!options.isClassicAttrs && inBody.every((one) => one.annotation || !callIn(one.value)))
    );
  let isKeywordOnly = options.flag('kw_only') ?? flavor === 'pydantic';
  return inBody.flatMap((member) => {
    const {annotation, name} = member;
    if (isMarked(annotation, 'KW_ONLY')) isKeywordOnly = true;
    const isField = needsCall
      ? callIn(member.value)
      : source.flavor ||
        (annotation &&
          !annotation.isComment &&
          !annotation.isOnSelf &&
          !isMarked(annotation, '(ClassVar|KW_ONLY)'));
    const isPrivate = flavor === 'pydantic' && /^_|^model_config$/.test(name);
    return isField && !isPrivate ? [fieldOf(member, flavor, isKeywordOnly)] : [];
  });
}
