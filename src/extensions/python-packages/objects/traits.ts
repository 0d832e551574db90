/** The traits of traitlets, which are known by name whether or not that package is installed. */
import {qualifiedName, type Instance, type Value} from '../values.js';

const traitClass = /^traitlets\.(?:traitlets\.)?([A-Z]\w*)$/;
const otherClass = /^(Has|MetaHas|Sentinel|TraitError)|Handler$/;

/** The name of the class of traitlets that a trait is of, or that its own class is derived from. */
export function traitKindOf(value: Value | undefined): string | undefined {
  if (value?.kind !== 'instance') return undefined;
  const classes = value.of.kind === 'class' ? value.of.mro : [value.of];
  const name = classes.map((one) => traitClass.exec(qualifiedName(one)!)?.[1]).find(Boolean);
  return name && !otherClass.test(name) ? name : undefined;
}

/** `trait.tag(config=True)` means the same as giving those keywords to the constructor. */
export const tagged = (
  trait: Instance,
  {named, written}: Pick<Instance, 'named' | 'written'>,
): Instance => ({
  ...trait,
  named: new Map([...trait.named, ...named]),
  written,
});
