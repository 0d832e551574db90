/** Values of any shape, as YAML, JSON or Python gave them. */

export const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

export const asRecord = (value: unknown): Record<string, unknown> => (isRecord(value) ? value : {});

/** A string, or a number that was written for one. */
export const asString = (value: unknown): string | undefined =>
  typeof value === 'string' || typeof value === 'number' ? String(value) : undefined;

/** As `asString`, unless it is empty. */
export const asText = (value: unknown): string | undefined => asString(value) || undefined;

/** A list of strings, or one string. */
export const asTexts = (value: unknown): string[] =>
  [value].flat().flatMap((one) => asText(one) ?? []);

/** As Python takes a flag, from a number or one of YAML 1.1's words. */
export function asFlag(value: unknown): boolean | undefined {
  if (typeof value === 'boolean') return value;
  const word = asText(value) ?? '';
  if (/^(true|yes|on|1)$/i.test(word)) return true;
  return /^(false|no|off|0)$/i.test(word) ? false : undefined;
}
