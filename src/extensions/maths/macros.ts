import {asRecord, asText, isRecord} from '../../base/settings/data.js';

/** TeX macros in MathJax's forms or mystmd's, as `mathMacros` has them. */
export function macrosFrom(macros: unknown): Record<string, unknown> {
  const entries = Object.entries(asRecord(macros)).map(([name, macro]) => {
    const [tex, count] = isRecord(macro) ? [macro.macro] : [macro].flat();
    return [name.replace(/^\\/, ''), count ? [tex, Number(asText(count))] : tex];
  });
  return Object.fromEntries(entries);
}
