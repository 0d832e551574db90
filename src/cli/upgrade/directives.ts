import {untitledAdmonitions} from '../../directives/admonitions.js';
import {pythonOnly} from '../../directives/standard/index.js';
import {Registry} from '../../read/registry.js';
import {defaults} from '../../settings/schema.js';

const registry = new Registry();

export const isNamedAdmonition = (written: string): boolean =>
  untitledAdmonitions.some(({name}) => name === written.toLowerCase());

/** As in a build, an unknown directive is taken to hold MyST, unless it needs Python. */
export function holdsMyst(name: string): boolean {
  const spec = registry.directive(name, defaults);
  return spec ? spec.body !== 'text' : !pythonOnly(name.toLowerCase());
}
