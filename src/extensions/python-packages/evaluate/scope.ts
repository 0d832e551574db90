/**
 * Says what a name means at some point of a block. No block is run from top to bottom: a look-up
 * goes back to the last statement that binds the name, and works out only what that one needs.
 */
import {docstringOf, lazyDocstring} from '../docstrings.js';
import {lambdaOf} from '../objects/function.js';
import {once, variantOf, withLazy} from '../once.js';
import {externalNamed} from '../standard-library.js';
import type {Binding, Block, Guard} from '../syntax/block.js';
import {isMissing, isNone, none, str, stringOf, truthOf, unknown, type Value} from '../values.js';
import {valueOf} from './bindings.js';
import {evaluate} from './expressions.js';
import type {Bound, Entered, Place, Scope, Unit} from './place.js';

const nameFields = {name: '__name__', qualname: '__qualname__', moduleName: '__module__'} as const;

const sameDefinition = (a: Value, b: Value): boolean =>
  a.kind === 'function' && b.kind === 'function' && a.span === b.span;

export class BlockScope implements Scope {
  readonly kind: Scope['kind'];
  readonly prefix: string;
  readonly root: Scope;
  private readonly values = new Map<string, () => Value>();
  private readonly truths = new Map<string, () => boolean | undefined>();

  constructor(
    readonly unit: Unit,
    readonly block: Block,
    private readonly details?: Entered,
    private readonly outer?: Place,
  ) {
    this.kind = details?.kind ?? 'module';
    this.prefix = details?.prefix ?? '';
    this.root = outer?.scope.root ?? this;
  }

  enter(block: Block, details: Entered, outer: Place): Scope {
    return new BlockScope(this.unit, block, details, outer);
  }

  lambda: Scope['lambda'] = lambdaOf;

  private holds({test, holds, order}: Guard, checking: boolean): boolean | undefined {
    if (!test) return undefined;
    const key = `${order} ${checking}`;
    if (!this.truths.has(key)) {
      const work = (): boolean | undefined =>
        truthOf(evaluate(test(), {scope: this, order, checking}));
      this.truths.set(
        key,
        once(work, () => undefined),
      );
    }
    const truth = this.truths.get(key)!();
    return truth === undefined ? undefined : truth === holds;
  }

  runs({guards}: Binding, checking = false): boolean | undefined {
    let isSure = true;
    for (const guard of guards) {
      const holds = this.holds(guard, checking);
      if (holds === false) return false;
      isSure &&= holds === true;
    }
    return isSure || undefined;
  }

  private bound(binding: Binding, name: string, checking: boolean): Bound {
    const key = `${binding.order} ${name}`;
    if (!this.values.has(key)) {
      // What is under `TYPE_CHECKING` may name other things that are.
      const place = {
        scope: this,
        order: binding.order,
        checking: checking && this.runs(binding) === false,
      };
      const cyclic = (): Value => ({...unknown(name), missing: name});
      this.values.set(
        key,
        once(() => valueOf(binding, place, name), cyclic),
      );
    }
    return {binding, value: this.values.get(key)!};
  }

  /** The statements before `order` that may bind the name, the latest first. */
  private *candidates(name: string, order: number): Generator<Binding> {
    const own = this.block.bindings.get(name) ?? [];
    const stars = name.includes('.') ? undefined : this.block.bindings.get('*');
    const all = stars ? [...own, ...stars].sort((a, b) => a.order - b.order) : own;
    for (let index = all.length - 1; index >= 0; index--) {
      const binding = all[index]!;
      if (binding.order >= order || (binding.form === 'assign' && !binding.value)) continue;
      const isStar = binding.form === 'import' && binding.member === '*';
      if (!isStar || this.unit.starNames(binding.module)?.has(name)) yield binding;
    }
  }

  /** The first `return` that is not ruled out, if it is sure to be reached. */
  private returned(): Bound | undefined {
    const binding = this.block.bindings.get('return')?.find((one) => this.runs(one) !== false);
    return binding && this.runs(binding) ? this.bound(binding, 'return', false) : undefined;
  }

  private choose(name: string, order: number, checking: boolean): Bound | undefined {
    const possible: Bound[] = [];
    let isSettled = false;
    for (const binding of this.candidates(name, order)) {
      const runs = this.runs(binding, checking);
      if (runs === false || (binding.form === 'delete' && !runs)) continue;
      if (binding.form === 'delete') break;
      // An import that fails inside `try` leaves what was there before.
      if (isSettled && !isMissing(possible[0]!.value())) break;
      const bound = this.bound(binding, name, checking);
      if (binding.form === 'update' && possible.length === 0) return bound;
      possible.unshift(bound);
      isSettled ||= Boolean(runs);
      if (runs && binding.form !== 'import') break;
    }
    const [first] = possible;
    if (this.kind === 'call' && first && (possible.length > 1 || !isSettled)) {
      // A function that is wrapped once more in some branch is still that function.
      const isSame = (one: Bound): boolean => sameDefinition(one.value(), first.value());
      return {
        binding: first.binding,
        value: () => (isSettled && possible.every(isSame) ? first.value() : unknown(name)),
      };
    }
    if (possible.length < 2) return first;
    // Where it is not known which branch runs, the first that defines something is taken.
    const usable = possible.filter((one) => !isMissing(one.value()));
    const isDefinition = (one: Bound): boolean => ['class', 'function'].includes(one.value().kind);
    const isPlaceholder = usable[0] && isNone(usable[0].value());
    return (isPlaceholder && usable.find(isDefinition)) || usable[0] || first;
  }

  find(name: string, order = Infinity, checking = false): Bound | undefined {
    if (name === 'return') return this.returned();
    const bound =
      this.choose(name, order, false) ?? (checking ? this.choose(name, order, true) : undefined);
    if (!bound || !this.block.attributes.has(name)) return bound;
    return {...bound, value: () => this.patched(bound.value(), name, order, bound.binding.order)};
  }

  patched(value: Value, name: string, order = Infinity, since = 0): Value {
    // A class of a module looks for these itself, since it must stay one object.
    const isCopied =
      value.kind === 'function' ||
      value.kind === 'property' ||
      (value.kind === 'class' && this.kind === 'call');
    if (!isCopied || !this.block.attributes.has(name)) return value;
    const assigned = (attribute: string): Bound | undefined => {
      const bound = this.find(`${name}.${attribute}`, order);
      return bound && bound.binding.order > since ? bound : undefined;
    };
    const changes: Record<string, () => unknown> = {};
    const doc = assigned('__doc__');
    if (doc) {
      const origin = {file: this.unit.file, line: doc.binding.statement.line};
      Object.assign(changes, lazyDocstring(once(() => docstringOf(doc.value(), origin, value))));
    }
    for (const [field, attribute] of Object.entries(nameFields)) {
      const text = stringOf(assigned(attribute)?.value());
      if (text) changes[field] = () => text;
    }
    return Object.keys(changes).length > 0 ? variantOf(value, withLazy({}, changes)) : value;
  }

  lookUp(name: string, place: Place): Value | undefined {
    const own = this.find(name, place.order, place.checking)?.value();
    if (own) return own;
    const parameter = this.details?.parameters?.get(name);
    if (parameter) return this.patched(parameter, name, place.order);
    if (this.outer) {
      const outer = {...this.outer, checking: place.checking};
      return outer.locals?.get(name) ?? outer.scope.lookUp(name, outer);
    }
    // A stub may name what it defines further down.
    const later = this.unit.isStub ? this.find(name)?.value() : undefined;
    return later ?? this.implicit(name);
  }

  /** What a module has without a statement that binds it. */
  private implicit(name: string): Value | undefined {
    const {block, unit} = this;
    if (name === '__name__') return str(unit.name);
    if (name === '__package__') return str(unit.absoluteName('.'));
    if (name === '__doc__')
      return block.doc ? evaluate(block.doc(), {scope: this, order: 0}) : none;
    if (name === '__debug__') return {kind: 'constant', value: true};
    if (block.bindings.get(name)?.some(({form}) => form === 'assign') && unit.isStub)
      return unknown(name);
    const isFromTyping = (star: Binding): boolean =>
      star.form === 'import' && star.module === 'typing';
    if (
      /^[A-Z](?!\w*(Error|Exception|Warning)$)/.test(name) &&
      block.bindings.get('*')?.some(isFromTyping)
    ) {
      return externalNamed(`typing.${name}`);
    }
    return unit.submodule(name);
  }

  names(): string[] {
    const orders = new Map<string, number>();
    for (const [name, [first]] of this.block.bindings) {
      if (!/[.*]|^return$/.test(name)) orders.set(name, first!.order);
    }
    for (const star of this.block.bindings.get('*') ?? []) {
      const names = star.form === 'import' ? this.unit.starNames(star.module) : undefined;
      for (const name of names ?? []) if (!orders.has(name)) orders.set(name, star.order);
    }
    return [...orders].sort(([, a], [, b]) => a - b).map(([name]) => name);
  }
}
