/** Functions that no `def` spells out, such as the `__init__` of a dataclass. */
import type {PyFunction, Signature, Span} from '../types.js';

export function generatedFunction(
  name: string,
  {prefix, moduleName, span}: {prefix: string; moduleName: string; span: Span},
  signature: Signature,
): PyFunction {
  return {
    kind: 'function',
    name,
    qualname: prefix + name,
    moduleName,
    span,
    signature,
    doc: undefined,
    rawDoc: undefined,
    decorators: [],
    overloads: [],
    dispatches: [],
    isAsync: false,
    isAbstract: false,
    isFinal: false,
    mentions: () => false,
    follow: () => undefined,
  };
}
