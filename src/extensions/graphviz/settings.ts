import {string, strings} from '../../base/settings/kinds.js';
import {pageSetting} from '../../base/settings/setting.js';

export const settings = {
  graphvizDot: pageSetting(
    string,
    'dot',
    'The layout of a graph that names none, such as `neato`.',
    {descriptive: true},
  ),
  graphvizDotArgs: pageSetting(
    strings,
    [],
    "Attributes for every graph, as `dot`'s arguments: `['-Grankdir=LR', '-Nshape=box']`.",
  ),
};

declare module '../../base/declarations.js' {
  interface DeclaredSettings extends Declared<typeof settings> {}
}
