/** Macros and the like in settings: from the forms of MathJax and mystmd to ours, and from ours to TeX. */
import type {Settings} from '../../base/declarations.js';
import {asRecord, asText, asTexts, isRecord} from '../../base/settings/data.js';
import {command, environment, requirement, type Definition} from './definitions.js';

/** YAML may give the number of arguments as text. MathJax's delimited macros keep only that number. */
function parametersFrom([count, fallback]: unknown[]): unknown[] {
  if (!count) return [];
  return [Number(asText(count)), ...(typeof fallback === 'string' ? [fallback] : [])];
}

/** TeX macros in MathJax's forms or mystmd's, as `mathMacros` has them. */
export function macrosFrom(macros: unknown): Record<string, unknown> {
  const entries = Object.entries(asRecord(macros)).map(([name, macro]) => {
    const [tex, ...rest] = isRecord(macro) ? [macro.macro] : [macro].flat();
    const parameters = parametersFrom(rest);
    return [name.replace(/^\\/, ''), parameters.length > 0 ? [tex, ...parameters] : tex];
  });
  return Object.fromEntries(entries);
}

/** The part of a configuration that is about TeX. MathJax 2 spells its names with capitals. */
const texOf = (config: unknown): Record<string, unknown> =>
  asRecord(asRecord(config).tex ?? asRecord(config).TeX);

/** Each takes its setting from the value of `mathjax3_config` or its like. */
export const fromMathjax: Record<
  'macros' | 'environments' | 'packages' | 'tags',
  (config: unknown) => unknown
> = {
  macros: (config) => macrosFrom(texOf(config).macros ?? texOf(config).Macros),
  environments: (config) =>
    Object.fromEntries(
      Object.entries(asRecord(texOf(config).environments)).map(([name, given]) => {
        const [begin, end, ...rest] = [given].flat();
        return [name, [begin, end, ...parametersFrom(rest)]];
      }),
    ),
  packages(config) {
    const {packages, extensions} = texOf(config);
    const listed = asTexts(isRecord(packages) ? packages['[+]'] : packages);
    // MathJax 2 names their files.
    return [...listed, ...asTexts(extensions).map((file) => file.replace(/^.*\/|\.js$/g, ''))];
  },
  tags(config) {
    const {tags, equationNumbers} = texOf(config);
    const style = asText(tags ?? asRecord(equationNumbers).autoNumber)?.toLowerCase();
    return style === 'ams' || style === 'all' ? style : 'none';
  },
};

/** KaTeX and mystmd do not declare how many arguments a macro has. */
const argumentsIn = (tex: string): number =>
  Math.max(
    0,
    ...[...tex.matchAll(/(?<![#\\])#([1-9])(?![\da-fA-F]{5}\})/g)].map(([, digit]) =>
      Number(digit),
    ),
  );

export function definitionsOf({
  mathMacros,
  mathEnvironments,
  mathPackages,
}: Settings): Definition[] {
  const macros = Object.entries(mathMacros).flatMap(([written, macro]) => {
    const name = written.replace(/^\\(?=.)/, '');
    if (!/^(?:[a-zA-Z]+|.)$/u.test(name)) return [];
    const [tex, count, fallback] = typeof macro === 'string' ? [macro, argumentsIn(macro)] : macro;
    return command(`\\${name}`, tex, count, fallback);
  });
  return [
    ...mathPackages.map(requirement),
    ...macros,
    ...Object.entries(mathEnvironments).map(([name, parts]) => environment(name, ...parts)),
  ];
}
