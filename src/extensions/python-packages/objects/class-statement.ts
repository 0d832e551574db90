/** The class that a `class` statement makes. */
import {docstringNode, docstringOf} from '../docstrings.js';
import {withTypeParameters} from '../evaluate/annotations.js';
import {evaluate, evaluateArguments, expressionOf} from '../evaluate/expressions.js';
import {endOf, type Place, type Scope} from '../evaluate/place.js';
import {once, variantOf} from '../once.js';
import type {Binding} from '../syntax/block.js';
import {unparse} from '../syntax/unparse.js';
import type {Docstring, Member, PyClass} from '../types.js';
import {stringOf, type Value} from '../values.js';
import {makeClass} from './class.js';
import {decoratorName, followDecorator} from './decorators.js';
import {memberOf} from './members.js';

type ClassDef = Binding & {form: 'class'};

/** For each attribute that `__init__` sets on `self`, the statements that do so. */
function setOnSelf(body: Scope): Map<string, Binding[]> {
  const init = body.block.bindings.get('__init__')?.findLast((one) => one.form === 'def');
  const self = init?.header()?.parameters[0]?.name;
  if (!init || !self) return new Map();
  const {attributes, bindings} = init.body();
  const assignments = (name: string): Binding[] =>
    bindings.get(`${self}.${name}`)!.filter(({form}) => form === 'assign');
  return new Map([...(attributes.get(self) ?? [])].map((name) => [name, assignments(name)]));
}

function membersOf(cls: PyClass, body: Place, outer: Scope): Member[] {
  const onSelf = setOnSelf(body.scope);
  const names = new Set([...body.scope.names(), ...onSelf.keys()]);
  const own = [...names].flatMap((name): Member[] => {
    const member = memberOf(name, cls, body, onSelf.get(name));
    const dotted = `${cls.name}.${name}`;
    if (!member?.value || !outer.block.attributes.has(dotted)) return member ? [member] : [];
    return [variantOf(member, {value: outer.patched(member.value, dotted)})];
  });
  // Code below the class may add to it.
  const added = [...(outer.block.attributes.get(cls.name) ?? [])].flatMap((name): Member[] => {
    const bound = /^__\w+__$/.test(name) ? undefined : outer.find(`${cls.name}.${name}`);
    if (!bound) return [];
    const earlier = own.find((member) => member.name === name) ?? {
      name,
      owner: cls,
      how: 'assigned',
      value: undefined,
    };
    return [variantOf<Member>(earlier, {how: 'assigned', value: bound.value()})];
  });
  return [...new Map([...own, ...added].map((member) => [member.name, member])).values()];
}

export function classOf(def: ClassDef, place: Place): PyClass {
  const {scope} = place;
  const {name, statement} = def;
  const {unit} = scope;
  const inner = withTypeParameters(place, def.typeParameters);
  const qualname = scope.prefix + name;
  const span = {file: unit.file, line: def.firstLine, endLine: statement.endLine};
  const body = once(() => scope.enter(def.body(), {kind: 'class', prefix: `${qualname}.`}, inner));
  const given = once(() => {
    const node = def.bases();
    if (node.type === 'call') return node.arguments;
    unit.warn(`the bases of "${name}" are not valid Python, and are left out`, {
      ...span,
      line: statement.line,
    });
    return [];
  });
  const nodes = once(() => def.decorators.map((node) => node()));

  /** The class as its body leaves it, and then as its decorators do. */
  const decorated = once(
    (): PyClass => {
      const literal = docstringNode(statement.body?.[0]);
      const written = docstringOf(literal && evaluate(literal, place), span);
      const assigned = body().find('__doc__')?.value();
      const docstring = assigned ? docstringOf(assigned, span, written) : written;
      const moduleName = stringOf(body().find('__module__')?.value()) ?? unit.name;
      const plain = variantOf(cls, {isDocPartial: false, ...docstring, moduleName});
      return nodes().reduceRight((result, node) => followDecorator(result, node, place), plain);
    },
    () =>
      variantOf(cls, {
        doc: undefined,
        rawDoc: undefined,
        isDocPartial: false,
        moduleName: unit.name,
      }),
  );
  const later = (attribute: string): Value | undefined =>
    scope.find(`${name}.${attribute}`)?.value();

  const cls: PyClass = makeClass({
    name,
    qualname,
    span,
    typeParameters: def.typeParameters,
    standInFor: unit.standInFor,
    moduleName: () => stringOf(later('__module__')) ?? decorated().moduleName,
    docstring: once((): Docstring => {
      const assigned = later('__doc__');
      return assigned ? docstringOf(assigned, span, decorated()) : decorated();
    }, decorated),
    bases: () =>
      given().flatMap(({name: keyword, value}) => (keyword ? [] : expressionOf(value, inner))),
    keywords: once(
      () =>
        evaluateArguments(
          given().filter((one) => one.name),
          place,
        ).named,
    ),
    decorators: once(() =>
      nodes().map((node) => ({
        written: unparse(node),
        name: decoratorName(node, place),
        callee: evaluate(node.type === 'call' ? node.callee : node, place),
        named: node.type === 'call' ? evaluateArguments(node.arguments, place).named : new Map(),
      })),
    ),
    members: (owner) => membersOf(owner, {...endOf(body()), locals: inner.locals}, scope),
  });
  return cls;
}
