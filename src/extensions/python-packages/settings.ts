import path from 'node:path';
import type {Declared} from '../../base/declarations.js';
import {pathFrom} from '../../base/files/paths.js';
import {asTexts} from '../../base/settings/data.js';
import {flag, listOf, mapOf, string} from '../../base/settings/kinds.js';
import {pageSetting, siteSetting} from '../../base/settings/setting.js';

export const settings = {
  pythonPaths: siteSetting(
    listOf(string),
    [],
    'Folders, from the site, that hold Python packages. They are searched first.',
    {sphinx: false},
  ),
  sysPath: siteSetting(
    listOf(string),
    [],
    'The folders that `conf.py` adds to `sys.path`, from the docs folder.',
    {
      sphinx: 'sys.path',
      // Most projects that compute it never look for a package, and one that is not found is reported.
      descriptive: true,
      convert(value, folder) {
        const names = asTexts(value).map(
          (name) => pathFrom(folder, path.resolve(folder, name)) || '.',
        );
        return names.length > 0 ? names : undefined;
      },
    },
  ),
  autodocMockImports: pageSetting(
    listOf(string),
    [],
    'Packages whose source is not read, and whose absence is no fault.',
  ),
  autodocTypeAliases: pageSetting(
    mapOf(string),
    {},
    'Type aliases that are shown by a name, rather than spelled out.',
  ),
  autodocUseTypeComments: pageSetting(
    flag,
    true,
    'Whether `# type:` comments count as annotations.',
  ),
};

declare module '../../base/declarations.js' {
  interface DeclaredSettings extends Declared<typeof settings> {}
}
