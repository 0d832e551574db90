// CommonJS and free of imports, because a site's config file loads it synchronously.
import type {DirectiveSpec, OptionTypes, RoleSpec, ValueType} from './directives.js' with {
  'resolution-mode': 'import',
};

/** Declares a directive. The types of `run`'s argument and options follow from the declaration. */
export function defineDirective<
  const Options extends OptionTypes = Record<never, ValueType>,
  const Argument extends ValueType = 'text',
>(spec: DirectiveSpec<Options, Argument>): DirectiveSpec {
  return spec as DirectiveSpec;
}

/** Declares a role. */
export function defineRole(spec: RoleSpec): RoleSpec {
  return spec;
}
