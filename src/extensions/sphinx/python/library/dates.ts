/** Today's date. The time of day stays unknown, since a setting that had it would change with every build. */
import {joined} from '../../../../base/python/strings.js';
import {Callable, Instance, type Value} from '../values.js';

function strftime(format: string, date: Date): string | undefined {
  const part = (options: Intl.DateTimeFormatOptions): string =>
    date.toLocaleDateString('en-US', {...options, timeZone: 'UTC'});
  const fields: Record<string, () => string> = {
    '%Y': () => part({year: 'numeric'}),
    '%y': () => part({year: '2-digit'}),
    '%m': () => part({month: '2-digit'}),
    '%B': () => part({month: 'long'}),
    '%b': () => part({month: 'short'}),
    '%d': () => part({day: '2-digit'}),
    '%-d': () => part({day: 'numeric'}),
    '%A': () => part({weekday: 'long'}),
    '%a': () => part({weekday: 'short'}),
    '%%': () => '%',
  };
  return joined(format.split(/(%-?.)/).map((text, index) => (index % 2 ? fields[text]?.() : text)));
}

export function dateNames(): Record<string, Value> {
  // Reproducible builds fix the date with this variable.
  const now = new Date(Number(process.env.SOURCE_DATE_EPOCH) * 1000 || Date.now());
  const day = now.toISOString().slice(0, 10);
  const formatter = new Callable(({positional: [format]}) =>
    typeof format === 'string' ? strftime(format, now) : undefined,
  );
  const common = {
    year: now.getUTCFullYear(),
    month: now.getUTCMonth() + 1,
    day: now.getUTCDate(),
    strftime: formatter,
  };
  const date = new Instance(
    {...common, isoformat: new Callable(() => day)},
    {format: (format) => (format ? strftime(format, now) : day)},
  );
  const today = new Callable(() => date);
  const moment = new Instance(
    {...common, date: today},
    {format: (format) => (format ? strftime(format, now) : undefined)},
  );
  const current = new Callable(() => moment);
  return {
    'datetime.date.today': today,
    'datetime.datetime.now': current,
    'datetime.datetime.utcnow': current,
    'datetime.datetime.today': current,
    'time.strftime': new Callable((given) =>
      given.positional.length === 1 ? formatter.call(given) : undefined,
    ),
  };
}
