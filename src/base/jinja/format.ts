/** Python's two ways of formatting: `"%5.2f" % x` and `"{:5.2f}".format(x)`. */
import {
  bounded,
  isDict,
  isFloat,
  isNumber,
  isTuple,
  itemOf,
  numberOf,
  repr,
  show,
  type Named,
} from './values.js';

/** Python rounds an exact half to the even digit, where `toFixed` rounds it away from zero. */
export function fixed(value: number, digits: number): string {
  const [, kept, even] =
    /^(.*?([0-9]))\.?50{29}$/.exec(value.toFixed(Math.min(digits + 30, 100))) ?? [];
  return kept && Number(even) % 2 === 0 ? kept : value.toFixed(digits);
}

const exponential = (value: number, digits: number): string =>
  value.toExponential(digits).replace(/(?<=e[+-])\d$/, '0$&');

function general(value: number, digits: number): string {
  const power = Number(value.toExponential(digits - 1).split('e')[1]);
  const isPlain = power >= -4 && power < digits;
  const text = isPlain ? fixed(value, digits - 1 - power) : exponential(value, digits - 1);
  return text.includes('.') ? text.replace(/\.?0*(?=e|$)/, '') : text;
}

const radixes: Record<string, number> = {b: 2, o: 8, x: 16, d: 10, n: 10};

function digitsOf(value: number, type: string, precision = 6): string {
  if (type === 'f') return fixed(value, precision);
  if (type === '%') return `${fixed(value * 100, precision)}%`;
  if (type === 'e') return exponential(value, precision);
  if (type === 'g') return general(value, precision || 1);
  if (!radixes[type]) throw new Error(`"${type}" is not a format for a number`);
  return Math.trunc(value).toString(radixes[type]);
}

export function pad(text: string, width: number, align: string, fill = ' '): string {
  const missing = Math.max(0, width - [...text].length);
  bounded(missing * fill.length);
  const before = align === '>' ? missing : align === '^' ? Math.floor(missing / 2) : 0;
  return fill.repeat(before) + text + fill.repeat(missing - before);
}

const specification = /^(?:(.)?([<>=^]))?([-+ ])?(#)?(0)?(\d*)([,_])?(?:\.(\d+))?([a-zA-Z%]?)$/su;

/** Python's `format(value, spec)`. */
export function formatValue(value: unknown, spec: string): string {
  const match = specification.exec(spec);
  if (!match) throw new Error(`"${spec}" is not a format`);
  const [, given, align, plus = '-', prefixed, zero, width, grouping, digits, type = ''] = match;
  const precision = digits === undefined ? undefined : Number(digits);
  const fill = given ?? zero ?? ' ';
  if (!spec || type === 's' || (!type && !isNumber(value)))
    return pad(show(value).slice(0, precision), Number(width), align ?? '<', fill);

  const number = numberOf(value);
  if (type === 'c') return pad(String.fromCodePoint(number), Number(width), align ?? '>', fill);
  const kind = type.toLowerCase() || (isFloat(value) ? digits && 'g' : 'd');
  const bare = kind ? digitsOf(Math.abs(number), kind, precision) : show(value).replace('-', '');
  const grouped = bare.replace(/^\d+/, (whole) =>
    whole.replace(/\B(?=(\d{3})+$)/g, grouping ?? ''),
  );
  const body = /[A-Z]/.test(type) ? grouped.toUpperCase() : grouped;
  const sign = number < 0 ? '-' : plus.replace('-', '');
  const lead = sign + (prefixed && /[box]/i.test(type) ? `0${type}` : '');
  return align === '=' || (zero && !align)
    ? lead + pad(body, Number(width) - lead.length, '>', fill)
    : pad(lead + body, Number(width), align ?? '>', fill);
}

/** As `replace`, but it stops once the result is too large. */
function fillFields(
  template: string,
  fields: RegExp,
  fill: (...groups: string[]) => string,
): string {
  let size = 0;
  return template.replace(fields, (...groups: string[]) => {
    const text = fill(...groups);
    size = bounded(size + text.length);
    return text;
  });
}

/** Formats text as Python's `template % values` does. */
export function percentFormat(template: string, values: unknown): string {
  const queue = isTuple(values) ? values.toReversed() : [values];
  const fields = /%(?:\(([^()]*)\))?([-+ #0]*)(\d*)(\.\d+)?(.?)/gs;
  const result = fillFields(template, fields, (_, key, flags, width, precision = '', type) => {
    if (type === '%') return '%';
    if (!/[sradiuoxXeEfFgGc]/.test(type)) throw new Error(`"%${type}" is not a format`);
    if (!key && queue.length === 0) throw new Error('there are too few values for the format');
    const value = key ? itemOf(values, key) : queue.pop();
    const has = (flag: string): string => (flags.includes(flag) ? flag : '');
    const align = has('-') ? '<' : '>';
    if (/[sra]/.test(type))
      return formatValue(type === 's' ? show(value) : repr(value), align + width + precision);
    const padding = has('0') && !has('-') ? '0=' : align;
    const marks = (has('+') || has(' ')) + has('#');
    return formatValue(value, padding + marks + width + precision + type.replace(/[iu]/, 'd'));
  });
  if (queue.length > 0 && !isDict(values))
    throw new Error('there are too many values for the format');
  return result;
}

/** Formats text as Python's `template.format(…)` does. */
export function braceFormat(template: string, positional: unknown[], named: Named): string {
  let next = 0;
  const valueOf = (field: string): unknown => {
    const keys = field.replaceAll(']', '').split(/[.[]/);
    const [first, ...path] = keys.map((key) => (/^\d*$/.test(key) ? Number(key || next++) : key));
    return path.reduce<unknown>(
      itemOf,
      itemOf(typeof first === 'number' ? positional : named, first),
    );
  };
  const fields = /\{\{|\}\}|\{([^{}:!]*)(?:!([rsa]))?(?::((?:[^{}]|\{\w*\})*))?\}/g;
  return fillFields(template, fields, (written, field, conversion, spec = '') => {
    if (written === '{{' || written === '}}') return written[0]!;
    const value = valueOf(field);
    const converted = conversion ? (conversion === 's' ? show : repr)(value) : value;
    return formatValue(
      converted,
      spec.replace(/\{(\w*)\}/g, (_, inner: string) => show(valueOf(inner))),
    );
  });
}
