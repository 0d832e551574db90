import {either, kind, nothing, shape, string, strings} from '../../base/settings/kinds.js';
import {siteSetting} from '../../base/settings/setting.js';

const parts = shape({packages: strings, folder: string});

const request = kind<{packages: string[]; folder: string}>(
  '{packages, folder}, with a list of paths and one path',
  (value) => parts.accepts(value) && Boolean(value.packages && value.folder),
);

export const settings = {
  apiPages: siteSetting(
    either(request, nothing),
    null,
    'Generates a page for every public module of the Python `packages`, in `folder` inside a docs folder. Paths are from the site.',
    {sphinx: false},
  ),
};

declare module '../../base/declarations.js' {
  interface DeclaredSettings extends Declared<typeof settings> {}
}
