// CommonJS and free of imports, because a site's config file loads it synchronously.
import type {DirectiveSpec, OptionTypes, RoleSpec, ValueType} from './directives.js' with {
  'resolution-mode': 'import',
};
import type {Extension} from './extension.js' with {'resolution-mode': 'import'};

/** Declares a feature whole. `resolve` is given what `collect` returns. */
export function defineExtension<Collected = never>(extension: Extension<Collected>): Extension {
  return extension;
}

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
