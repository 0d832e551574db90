/** Where the core meets the built-in extensions. */
import * as extensions from '../extensions/index.js';
import {extensionOf} from '../core/extension/components.js';
import {Registry} from '../core/extension/registry.js';
import {checkOptions} from '../core/site/options.js';

export type {Options} from '../core/site/options.js';

/** Declaration files keep this export, and with it what the extensions add to the public types. */
export type BuiltInExtensions = typeof extensions;

export const builtIn = new Registry(Object.values(extensions));

/** The extensions of a site with these options. Throws with the name of each option that is wrong. */
export function registryFor(options: object): Registry {
  checkOptions(options, builtIn.schema);
  if (!options.directives && !options.roles) return builtIn;
  return new Registry(builtIn.extensions, [extensionOf(options)]);
}
