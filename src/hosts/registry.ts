/** Where the core meets the built-in extensions. */
import * as extensions from '../extensions/index.js';
import {asRecord} from '../base/settings/data.js';
import {extensionOf} from '../core/extension/components.js';
import {Registry} from '../core/extension/registry.js';
import {checkOptions, isExtensionList} from '../core/site/options.js';

export type {Options} from '../core/site/options.js';

export const builtIn = new Registry(Object.values(extensions));

/** The extensions of a site with these options. Throws with the name of each option that is wrong. */
export function registryFor(options: object): Registry {
  // The site's own extensions may declare some of the other options.
  const {use} = asRecord(options);
  const own = isExtensionList(use) ? use : [];
  const extended = own.length > 0 ? new Registry(builtIn.extensions, own) : builtIn;
  checkOptions(options, extended.schema);
  const names = extended.extensions.map(({name}) => name);
  const repeated = names.find((name, index) => names.indexOf(name) < index);
  if (repeated)
    throw new Error(
      `docusaurus-myst: two extensions are named "${repeated}"; rename the one in the option "use"`,
    );
  if (!options.directives && !options.roles) return extended;
  return new Registry(builtIn.extensions, [...own, extensionOf(options)]);
}
