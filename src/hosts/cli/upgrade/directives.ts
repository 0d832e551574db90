import {untitledAdmonitions} from '../../../extensions/admonitions/index.js';
import {builtIn} from '../../registry.js';

const known = builtIn.enabledBy(builtIn.schema.defaults);

export const isNamedAdmonition = (written: string): boolean =>
  untitledAdmonitions.some(({name}) => name === written.toLowerCase());

/** As in a build, an unknown directive is taken to hold MyST, unless it needs Python. */
export function holdsMyst(name: string): boolean {
  const spec = known.directives.find(name);
  return spec ? spec.body !== 'text' : !known.whyUnsupported(name.toLowerCase(), 'directive');
}
