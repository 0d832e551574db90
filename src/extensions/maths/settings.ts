import {either, flag, kind, mapOf, oneOf, string, strings} from '../../base/settings/kinds.js';
import {convention, pageSetting, siteSetting} from '../../base/settings/setting.js';
import {fromMathjax} from './macros.js';

/** A list of `texts` strings, which may go on with a number of arguments and a default for the first. */
const withParameters = <Texts extends string[]>(texts: Texts['length'], expected: string) =>
  kind<[...Texts, count?: number, fallback?: string]>(
    `[${expected}, number of arguments, default for the first]`,
    (value) =>
      Array.isArray(value) &&
      value.length >= texts &&
      value.length <= texts + 2 &&
      value.every((part, index) => typeof part === (index === texts ? 'number' : 'string')),
  );

const macro = either(string, withParameters<[string]>(1, 'TeX'));
const environment = withParameters<[string, string]>(2, 'opening, closing');

const sphinx = ['mathjax_config', 'mathjax2_config', 'mathjax3_config', 'mathjax4_config'];

/** A configuration that cannot be worked out is reported once, for `mathMacros`. */
const alsoFromMathjax = {sphinx, descriptive: true};

const noEffect = 'No effect: maths is set during the build.';

export const settings = {
  mathMacros: pageSetting(
    mapOf(macro),
    {},
    'TeX macros, such as `{R: "\\\\mathbb{R}", norm: ["\\\\lVert #1 \\\\rVert", 1]}`.',
    {merges: true, sphinx, convert: fromMathjax.macros},
  ),
  mathEnvironments: pageSetting(
    mapOf(environment),
    {},
    'TeX environments of your own, each as its opening and closing. They need MathJax.',
    {...alsoFromMathjax, merges: true, convert: fromMathjax.environments},
  ),
  mathPackages: pageSetting(
    strings,
    [],
    "MathJax's packages that every formula may use without `\\require`, such as `physics`.",
    {...alsoFromMathjax, convert: fromMathjax.packages},
  ),
  mathTags: pageSetting(
    oneOf('none', 'ams', 'all'),
    'none',
    "As MathJax's `tags`: `ams` also numbers environments inside `$$`, and `all` every displayed formula.",
    {...alsoFromMathjax, convert: fromMathjax.tags},
  ),
  mathNumberAll: pageSetting(
    flag,
    false,
    'Number displayed maths that has no label. Beside `conf.py` or `_config.yml`, only `math` directives.',
  ),
  updateMathjax: siteSetting(flag, true, noEffect, {sphinx: false}),
  mathjaxClasses: siteSetting(string, '', noEffect, {sphinx: false}),
  numberAllReachesDollars: convention(
    true,
    'The setting `mathNumberAll` numbers `$$` formulas as well as `math` directives.',
  ),
  numbersRows: convention(
    true,
    'Each row of `align` has a number, as in LaTeX, even when none has a `\\label` or `\\tag`.',
  ),
};

declare module '../../base/declarations.js' {
  interface DeclaredSettings extends Declared<typeof settings> {}
}
