import {defaults} from '../../../base/settings/core.js';
import {Registry} from '../../../core/extension/registry.js';
import {untitledAdmonitions} from '../../../extensions/admonitions/admonitions.js';
import {pythonOnly} from '../../../extensions/blocks/index.js';

const registry = new Registry();

export const isNamedAdmonition = (written: string): boolean =>
  untitledAdmonitions.some(({name}) => name === written.toLowerCase());

/** As in a build, an unknown directive is taken to hold MyST, unless it needs Python. */
export function holdsMyst(name: string): boolean {
  const spec = registry.directive(name, defaults);
  return spec ? spec.body !== 'text' : !pythonOnly(name.toLowerCase());
}
