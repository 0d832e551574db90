import {asRecord} from '../../base/settings/data.js';
import {count, either, flag, mapOf, pairOf, string} from '../../base/settings/kinds.js';
import {convention, pageSetting, siteSetting} from '../../base/settings/setting.js';
import {macrosFrom} from './macros.js';

const macro = either(string, pairOf(string, count, '[TeX, number of arguments]'));

const mathjaxConfigs = ['mathjax_config', 'mathjax2_config', 'mathjax3_config', 'mathjax4_config'];

function macrosFromMathjax(config: unknown): unknown {
  const {tex, TeX} = asRecord(config);
  return macrosFrom(asRecord(tex).macros ?? asRecord(TeX).Macros);
}

export const settings = {
  mathMacros: pageSetting(mapOf(macro), {}, 'TeX macros, such as `{R: "\\\\mathbb{R}"}`.', {
    merges: true,
    sphinx: mathjaxConfigs,
    convert: macrosFromMathjax,
  }),
  mathNumberAll: pageSetting(
    flag,
    false,
    'Number displayed maths that has no label. Beside `conf.py` or `_config.yml`, only `math` directives.',
  ),
  updateMathjax: siteSetting(
    flag,
    true,
    'No effect: maths is rendered by KaTeX during the build.',
    {sphinx: false},
  ),
  mathjaxClasses: siteSetting(
    string,
    '',
    'No effect: maths is rendered by KaTeX during the build.',
    {sphinx: false},
  ),
  numberAllReachesDollars: convention(
    true,
    'The setting `mathNumberAll` numbers `$$` formulas as well as `math` directives.',
  ),
};

declare module '../../base/declarations.js' {
  interface DeclaredSettings extends Declared<typeof settings> {}
}
