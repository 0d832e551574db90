import {anything, mapOf, string} from '../../base/settings/kinds.js';
import {pageSetting} from '../../base/settings/setting.js';

const attributes = (of: string) =>
  pageSetting(mapOf(anything), {}, `Graphviz's attributes for ${of} of an inheritance diagram.`);

export const settings = {
  inheritanceGraphAttrs: attributes('the whole'),
  inheritanceNodeAttrs: attributes('the boxes'),
  inheritanceEdgeAttrs: attributes('the arrows'),
  inheritanceAlias: pageSetting(
    mapOf(string),
    {},
    'Other names under which classes are shown in inheritance diagrams.',
  ),
};

declare module '../../base/declarations.js' {
  interface DeclaredSettings extends Declared<typeof settings> {}
}
