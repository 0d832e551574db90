import {asText, isRecord} from '../../base/settings/data.js';
import {mapOf, shape, string} from '../../base/settings/kinds.js';
import {siteSetting} from '../../base/settings/setting.js';

const mapValues = (record: unknown, change: (value: unknown) => unknown): unknown =>
  isRecord(record)
    ? Object.fromEntries(Object.entries(record).map(([key, value]) => [key, change(value)]))
    : record;

/** Python gives numbers and `None` for options, which a directive takes as text. */
const withOptionsAsText = (directives: unknown): unknown =>
  mapValues(directives, (one) =>
    isRecord(one) && one.options
      ? {...one, options: mapValues(one.options, (value) => asText(value) ?? '')}
      : one,
  );

export const settings = {
  sdCustomDirectives: siteSetting(
    mapOf(shape({inherit: string, argument: string, options: mapOf(string)})),
    {},
    'New names for directives, with a preset argument and options.',
    {merges: true, convert: withOptionsAsText},
  ),
};

declare module '../../base/declarations.js' {
  interface DeclaredSettings extends Declared<typeof settings> {}
}
