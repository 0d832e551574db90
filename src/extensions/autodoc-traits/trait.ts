/** What the source of a trait says of it. */
import {
  exactRepr,
  traitKindOf,
  truthOf,
  type Instance,
  type Value,
} from '../python-packages/index.js';

export const isTrait = (value: Value | undefined): value is Instance => !!traitKindOf(value);

export const isConfigurable = (value: Value | undefined): boolean =>
  isTrait(value) && truthOf(value.named.get('config')) === true;

/** The default of each kind of trait that has one when none is given. */
const usualDefaults = new Map(
  Object.entries({
    Any: 'None',
    Bool: 'False',
    Bytes: "b''",
    Float: '0.0',
    Int: '0',
    Integer: '0',
    Unicode: "''",
  }),
);

/** These make their default anew for each object, so the trait has none to show. */
const containers = /^(List|Set|Tuple|Dict|Container)$/;

function givenDefault({named, positional}: Instance, kind: string): Value | undefined {
  if (named.has('default_value')) return named.get('default_value');
  if (/^(Union|Instance|ForwardDeclaredInstance)$/.test(kind)) return undefined;
  return positional[kind.endsWith('Enum') ? 1 : 0];
}

/** The trait's class with its default, such as `Unicode('')`. A default that is computed is left out. */
export function traitText(trait: Instance): string {
  const kind = traitKindOf(trait)!;
  const given = givenDefault(trait, kind);
  const usual = usualDefaults.get(kind.replace(/^C(?=[A-Z])/, ''));
  const shown = containers.test(kind) ? undefined : given ? exactRepr(given) : usual;
  // `Integer` is only another name for `Int`.
  const name = trait.of.name
    .split('.')
    .at(-1)!
    .replace(/^Integer$/, 'Int');
  return `${name}(${shown ?? ''})`;
}
