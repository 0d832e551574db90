const fields: Record<string, string> = {
  Y: '(?<year>\\d{4})',
  m: '(?<month>\\d\\d?)',
  d: '(?<day>\\d\\d?)',
};

/** Only a format of numbers can be misread, as `01/02/2020` may be in January or February. */
function byFormat(text: string, format: string): string | undefined {
  if (!/^(\W*%[Ymd]){3}$/.test(format) || !Object.keys(fields).every((one) => format.includes(one)))
    return undefined;
  const pattern = format.replace(/%(.)|./g, (_, letter?: string) =>
    letter ? fields[letter]! : '\\W',
  );
  const {year, month, day} = new RegExp(`^${pattern}$`).exec(text)?.groups ?? {};
  return year && `${year}/${month}/${day}`;
}

/**
 * A post's date, in milliseconds. As in ablog, one that does not fit `format` may be in any usual
 * form. The time is taken as it is written, whatever the zone. Gives nothing for what is no date.
 */
export function timeOf(written: unknown, format: string): number | undefined {
  if (written instanceof Date) return written.getTime();
  const text = String(written).trim();
  const plain = (byFormat(text, format) ?? text)
    .replace(/(?<=\d)T(?=\d)/, ' ')
    .replace(/(?<=\d)(st|nd|rd|th)\b/, '')
    .replace(/(?<=:\d\d(\.\d+)?) ?(Z|[-+]\d\d:?\d\d)$/, '');
  const time = /\d{4}/.test(plain) ? Date.parse(`${plain} UTC`) : NaN;
  return Number.isNaN(time) ? undefined : time;
}
