import {createRequire} from 'node:module';
import path from 'node:path';
import {requireHere} from '../../base/files/libraries.js';

export const supported = 'docusaurus-myst supports Docusaurus 3.2 to 3.10';

/** Finding a package takes longer than reading a page's front matter, and is asked for at each page. */
const loaded = new Map<string, unknown>();

/** Loads a package as the site's own Docusaurus would, so that there is one copy of each. */
export function fromDocusaurus<Module>(name: string, siteDir: string): Module {
  const key = `${name} ${siteDir}`;
  if (!loaded.has(key)) {
    const core = requireHere.resolve('@docusaurus/core/package.json', {
      paths: [siteDir, path.dirname(process.argv[1] ?? '.')],
    });
    loaded.set(key, createRequire(core)(name));
  }
  return loaded.get(key) as Module;
}
