// The built-in extensions, for tests that call the core directly.
import {Site} from '../../src/core/site/site.js';
import {builtIn, registryFor} from '../../src/hosts/registry.js';

export const registry = builtIn;
export const {defaults} = builtIn.schema;
export const {words} = builtIn;
export const directives = builtIn.extensions.flatMap((extension) => extension.directives ?? []);
export const roles = builtIn.extensions.flatMap((extension) => extension.roles ?? []);

export const layerSettings = (...layers) => builtIn.schema.layer(...layers);
/** What is wrong with the settings that a settings file gave. Conventions may be among them. */
export const faultsIn = (settings) =>
  Object.entries(settings)
    .filter(([name]) => builtIn.schema.get(name) || !(name in defaults))
    .flatMap(([name, value]) => builtIn.schema.faultOf(name, value) ?? []);

export const createSite = (host, more) =>
  new Site({...host, registry: registryFor(host.options)}, more);
