import {createRequire} from 'node:module';
import path from 'node:path';
import {requireHere} from '../../base/files/libraries.js';

export const supported = 'docusaurus-myst supports Docusaurus 3.2 to 3.10';

/** Loads a package as the site's own Docusaurus would, so that there is one copy of each. */
export function fromDocusaurus<Module>(name: string, siteDir: string): Module {
  const core = requireHere.resolve('@docusaurus/core/package.json', {
    paths: [siteDir, path.dirname(process.argv[1] ?? '.')],
  });
  return createRequire(core)(name) as Module;
}
