/** `glue:text`: the text form of a value, formatted as Python's `format` would. */
import {formatValue} from '../../base/jinja/format.js';
import {float} from '../../base/jinja/values.js';
import {unescape} from '../../base/python/strings.js';

const number = /^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i;

/** Throws when the format is none, or does not suit the value. */
export function formatText(written: string, format = ''): string {
  // NumPy 2 writes its scalars as `np.float64(1.5)`.
  const bare = written.trim().replace(/^np\.(?:float|u?int|str_)\d*\((.*)\)$/s, '$1');
  const quoted = /^(["'])((?:(?!\1)[^\\]|\\.)*)\1$/s.exec(bare)?.[2];
  const text = quoted === undefined ? bare : (unescape(quoted) ?? quoted);
  if (!format) return text;
  const wantsNumber = /[b-gnoxEFGX%]$/.test(format);
  if (format.endsWith('s') || (!wantsNumber && (quoted !== undefined || !number.test(text))))
    return formatValue(text, format);
  if (/^-?(nan|inf)$/.test(text)) return text;
  if (!number.test(text.trim())) throw new Error(`${bare} is not a number`);
  return formatValue(/[.e]/i.test(text) ? float(Number(text)) : Number(text), format);
}
