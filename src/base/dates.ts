/** The common conversions of C's `strftime`, in English. */
const pad = (value: number, size = 2): string => String(value).padStart(size, '0');

export function formatDate(format: string, date: Date): string {
  const named = (options: Intl.DateTimeFormatOptions): string =>
    date.toLocaleDateString('en-US', {...options, timeZone: 'UTC'});
  const values: Record<string, string> = {
    Y: pad(date.getUTCFullYear(), 4),
    y: pad(date.getUTCFullYear() % 100),
    m: pad(date.getUTCMonth() + 1),
    d: pad(date.getUTCDate()),
    H: pad(date.getUTCHours()),
    I: pad(date.getUTCHours() % 12 || 12),
    M: pad(date.getUTCMinutes()),
    S: pad(date.getUTCSeconds()),
    p: date.getUTCHours() < 12 ? 'AM' : 'PM',
    B: named({month: 'long'}),
    b: named({month: 'short'}),
    A: named({weekday: 'long'}),
    a: named({weekday: 'short'}),
    Z: 'UTC',
    '%': '%',
  };
  // `%-d` is the day without a zero before it.
  return format.replace(/%(-?)(.)/g, (written, bare: string, letter: string) =>
    bare ? (values[letter]?.replace(/^0(?=.)/, '') ?? written) : (values[letter] ?? written),
  );
}

/** Now, or the moment that a reproducible build names. */
export function buildDate(): Date {
  const seconds = Number(process.env.SOURCE_DATE_EPOCH || NaN);
  return Number.isFinite(seconds) ? new Date(seconds * 1000) : new Date();
}
