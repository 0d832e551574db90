/** Values of any shape, as YAML, JSON or Python gave them. */

export const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

export const asRecord = (value: unknown): Record<string, unknown> => (isRecord(value) ? value : {});

/** Takes a string or a number as a string, since YAML reads `3.10` as a number. */
export const asString = (value: unknown): string | undefined =>
  typeof value === 'string' || typeof value === 'number' ? String(value) : undefined;

/** The same as `asString`, but an empty string gives nothing. */
export const asText = (value: unknown): string | undefined => asString(value) || undefined;

/** Takes a list of strings, or a single string, as a list. */
export const asTexts = (value: unknown): string[] =>
  [value].flat().flatMap((one) => asText(one) ?? []);

/** Takes a boolean, 0 or 1, or one of YAML 1.1's words such as `yes` and `off`, as a boolean. */
export function asFlag(value: unknown): boolean | undefined {
  if (typeof value === 'boolean') return value;
  const word = asText(value) ?? '';
  if (/^(true|yes|on|1)$/i.test(word)) return true;
  return /^(false|no|off|0)$/i.test(word) ? false : undefined;
}
