/** The function that a `def` or a `lambda` makes. */
import {docstringNode, docstringOf, lazyDocstring} from '../docstrings.js';
import {withTypeParameters} from '../evaluate/annotations.js';
import {evaluate, evaluateArguments} from '../evaluate/expressions.js';
import {endOf, type Place} from '../evaluate/place.js';
import {once, withLazy} from '../once.js';
import type {Binding} from '../syntax/block.js';
import type {Node} from '../syntax/nodes.js';
import {parseExpression} from '../syntax/parse.js';
import {mentions} from '../syntax/statements.js';
import {unparse} from '../syntax/unparse.js';
import type {Frame, PyFunction, Signature} from '../types.js';
import type {Arguments, Value} from '../values.js';
import {decorate, decoratorName} from './decorators.js';
import {generatedFunction} from './generated.js';
import {bindArguments, signatureOf} from './signature.js';
import {annotationFor} from './wrappers.js';

type Def = Binding & {form: 'def'};

function signatureOfDef(def: Def, place: Place): Signature {
  const header = def.header();
  if (header)
    return signatureOf(header, withTypeParameters(place, def.typeParameters), def.statement);
  const {unit} = place.scope;
  const problem = `the parameters of "${def.name}" are not valid Python, and are left out`;
  unit.warn(problem, {file: unit.file, line: def.statement.line});
  return {parameters: []};
}

const defsOf = (bindings: Binding[]): Def[] => bindings.filter((binding) => binding.form === 'def');

/** Sphinx reads overloads from the text, so those under `TYPE_CHECKING` count too. */
function overloadsOf(def: Def, place: Place): Def[] {
  const {scope} = place;
  return defsOf(scope.block.bindings.get(def.name) ?? []).filter(
    (one) =>
      one.decorators.some(
        (node) =>
          decoratorName(node(), {...place, order: one.order, checking: true}) === 'typing.overload',
      ) &&
      (scope.runs(one) !== false || scope.runs(one, true) !== false),
  );
}

/** `@name.register(int)` gives the type of the first parameter, where that has no annotation. */
function dispatchesOf(def: Def, place: Place): Signature[] {
  if (
    !def.decorators.some((node) =>
      decoratorName(node(), place).startsWith('functools.singledispatch'),
    )
  )
    return [];
  const all = defsOf([...place.scope.block.bindings.values()].flat());
  const first = place.scope.kind === 'class' ? 1 : 0;
  return all
    .sort((a, b) => a.order - b.order)
    .flatMap((other) => {
      const at = {...place, order: other.order};
      const nodes = other.decorators.map((node) => node()).reverse();
      return nodes
        .filter(
          (node) => (node.type === 'call' ? node.callee : node).source === `${def.name}.register`,
        )
        .map((node) => {
          const type =
            node.type === 'call' && node.arguments[0] && evaluate(node.arguments[0].value, at);
          const signature = signatureOfDef(other, at);
          const parameters = signature.parameters.map((parameter, index) =>
            type && index === first && !parameter.annotation
              ? {...parameter, annotation: annotationFor(type)}
              : parameter,
          );
          return {...signature, parameters};
        });
    });
}

/** A function's body sees its module as it is at the end, and not the class around it. */
const placeOfBody = (place: Place): Place =>
  place.scope.kind === 'call' ? {...place, order: Infinity} : endOf(place.scope.root);

function frameOf(
  def: Def,
  place: Place,
  signature: Signature,
  given: Arguments,
): Frame | undefined {
  const parameters = bindArguments(signature.parameters, given);
  if (!parameters) return undefined;
  const prefix = `${place.scope.prefix}${def.name}.<locals>.`;
  const scope = place.scope.enter(
    def.body(),
    {kind: 'call', prefix, parameters},
    placeOfBody(place),
  );
  return {
    variable: (name) => scope.find(name)?.value(),
    returnsNothing: () =>
      (scope.block.bindings.get('return') ?? []).every((one) => scope.runs(one) === false),
    passedOn() {
      const call = scope.block.effects.find(({text}) => /^super\([^()]*\)\.__init__\(/.test(text));
      const node = call && parseExpression(call.text, call.line);
      return node?.type === 'call' ? evaluateArguments(node.arguments, endOf(scope)) : undefined;
    },
  };
}

export function functionOf(def: Def, place: Place): Value {
  const {unit, prefix} = place.scope;
  const {name, statement, decorators} = def;
  const span = {file: unit.file, line: def.firstLine, endLine: statement.endLine};
  const signature = once(() => signatureOfDef(def, place));
  const overloads = once(() => overloadsOf(def, place));
  const docstring = once(() => {
    // A stub has only overloads, any of which may have the docstring.
    const defs = unit.isStub ? [def, ...overloads()] : [def];
    const node = defs.map((one) => docstringNode(one.statement.body?.[0])).find(Boolean);
    return docstringOf(node && evaluate(node, place), span);
  });
  const plain: PyFunction = withLazy(
    {
      kind: 'function',
      name,
      qualname: prefix + name,
      moduleName: unit.name,
      span,
      typeParameters: def.typeParameters,
      isAsync: def.isAsync,
      isAbstract: false,
      isFinal: false,
      binding: place.scope.kind === 'class' ? implicitBindings.get(name) : undefined,
      mentions: (word: string) => mentions(statement, word),
      follow: (given: Arguments) => frameOf(def, place, signature(), given),
    },
    {
      signature,
      decorators: () => decorators.map((node) => unparse(node())),
      overloads: () => overloads().map((one) => signatureOfDef(one, {...place, order: one.order})),
      dispatches: () => dispatchesOf(def, place),
      ...lazyDocstring(docstring),
    },
  );
  return decorators.reduceRight<Value>((value, node) => decorate(value, node(), place), plain);
}

/** Python binds these without a decorator. */
const implicitBindings = new Map<string, PyFunction['binding']>([
  ['__new__', 'staticmethod'],
  ['__init_subclass__', 'classmethod'],
  ['__class_getitem__', 'classmethod'],
]);

export function lambdaOf(node: Node & {type: 'lambda'}, place: Place): PyFunction {
  const {unit, prefix} = place.scope;
  const signature = signatureOf(node, place);
  const span = {file: unit.file, line: node.line, endLine: node.line};
  return {
    ...generatedFunction('<lambda>', {prefix, moduleName: unit.name, span}, signature),
    follow(given) {
      const values = bindArguments(signature.parameters, given);
      const locals = new Map([...(place.locals ?? []), ...(values ?? [])]);
      const result = (): Value => evaluate(node.body, {...placeOfBody(place), locals});
      return (
        values && {
          variable: (name) => (name === 'return' ? result() : undefined),
          returnsNothing: () => false,
          passedOn: () => undefined,
        }
      );
    },
  };
}
