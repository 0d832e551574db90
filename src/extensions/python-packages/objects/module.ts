/** A module or package, from its `.py` file, its `.pyi` stub, or both. */
import {lastPartOf} from '../../../base/tree/names.js';
import {docstringOf, lazyDocstring} from '../docstrings.js';
import {argumentsOf, resultOf} from '../evaluate/attributes.js';
import {evaluate} from '../evaluate/expressions.js';
import {endOf, type Scope} from '../evaluate/place.js';
import {once, withLazy} from '../once.js';
import {parseExpression} from '../syntax/parse.js';
import {mentions} from '../syntax/statements.js';
import type {Member, PyModule} from '../types.js';
import {itemsOf, none, str, stringOf, type Value} from '../values.js';
import {memberOf} from './members.js';

export interface ModuleSource {
  name: string;
  isPackage: boolean;
  /** Nothing for a namespace package. */
  scope: Scope | undefined;
  /** That of the package around it. */
  outer: Scope | undefined;
  /** The stub beside a `.py` file, which names what the file makes at run time. */
  stub(): Scope | undefined;
  submodule(name: string): PyModule | undefined;
  submodules(): string[];
}

/**
 * Many packages set `__module__` on all that they re-export, in a loop or with a helper. With
 * `part`, asks whether a package does so for its module of that name.
 */
function adoptsImports(scope: Scope | undefined, part?: string): boolean {
  return (scope?.block.effects ?? []).some((statement) => {
    const {text, line, order, body} = statement;
    if (part && !text.includes(`${part}.`)) return false;
    if (body) return mentions(statement, '__module__');
    const callee = evaluate(parseExpression(text.split('(')[0]!, line), {scope: scope!, order});
    return callee.kind === 'function' && callee.mentions('__module__');
  });
}

export function makeModule(source: ModuleSource): PyModule {
  const {name, isPackage, scope} = source;
  const members = new Map<string, () => Member | undefined>();
  const file = scope?.unit.file;

  function lookFor(wanted: string): Member | undefined {
    const own = scope && memberOf(wanted, module, endOf(scope));
    if (own) return own;
    const value = source.submodule(wanted);
    return value
      ? {name: wanted, owner: module, how: 'imported', value}
      : (forCheckers(wanted) ?? onDemand(wanted));
  }

  /** A module's `__getattr__` gives the names that it does not bind, such as deprecated ones. */
  function onDemand(wanted: string): Member | undefined {
    const getter = scope?.find('__getattr__')?.value();
    const value =
      getter?.kind === 'function' ? resultOf(getter, argumentsOf(str(wanted))) : undefined;
    return value && value.kind !== 'instance'
      ? {name: wanted, owner: module, how: 'imported', value}
      : undefined;
  }

  /** What type checkers are told stands in for what is imported lazily or made at run time. */
  function forCheckers(wanted: string): Member | undefined {
    const guarded = scope && memberOf(wanted, module, {...endOf(scope), checking: true});
    const stub = guarded ? undefined : source.stub();
    return guarded ?? (stub && memberOf(wanted, module, endOf(stub)));
  }

  function member(wanted: string): Member | undefined {
    if (!members.has(wanted))
      members.set(
        wanted,
        once(
          () => lookFor(wanted),
          () => undefined,
        ),
      );
    return members.get(wanted)!();
  }

  const exported = once<{names?: string[]; isPartial: boolean}>(
    () => {
      const own = scope?.find('__all__')?.value();
      const stub = own && !itemsOf(own) ? source.stub() : undefined;
      const value = stub?.find('__all__')?.value() ?? own;
      const items = itemsOf(value)?.map(stringOf);
      if (stub && !items)
        return {names: stub.names().filter((one) => one[0] !== '_'), isPartial: false};
      const names = items && [...new Set(items.filter((item) => item !== undefined))];
      return {names, isPartial: Boolean(value) && (items?.includes(undefined) ?? true)};
    },
    () => ({isPartial: false}),
  );

  const docstring = once(() => {
    const origin = {file: file ?? '', line: 1};
    const literal = scope?.block.doc?.();
    const written = docstringOf(
      scope && literal?.type === 'string' ? evaluate(literal, endOf(scope)) : none,
      origin,
    );
    const assigned = scope?.find('__doc__')?.value();
    return assigned ? docstringOf(assigned, origin, written) : written;
  });
  const adopts = once(() => adoptsImports(scope) || adoptsImports(source.outer, lastPartOf(name)));

  const module: PyModule = withLazy(
    {
      kind: 'module',
      name,
      file,
      span: scope && {file: scope.unit.file, line: 1, endLine: scope.unit.lineCount},
      isPackage,
      member,
      members() {
        const bound = (scope?.names() ?? []).filter((one) => memberOf(one, module, endOf(scope!)));
        return [...new Set([...bound, ...(module.all ?? [])])].flatMap((one) => member(one) ?? []);
      },
      submodules: source.submodules,
      defines(value: Value) {
        if (!('moduleName' in value)) return false;
        const assigned = stringOf(scope?.find(`${value.name}.__module__`)?.value());
        const isInside = value.moduleName.startsWith(`${name.split('.')[0]}.`);
        return (assigned ?? value.moduleName) === name || (isInside && adopts());
      },
    },
    {
      all: () => exported().names,
      isAllPartial: () => exported().isPartial,
      ...lazyDocstring(docstring),
    },
  );
  return module;
}
