/** The kinds of value that several of sphinx-design's directives take. */

export const colors = [
  'primary',
  'secondary',
  'success',
  'info',
  'warning',
  'danger',
  'light',
  'muted',
  'dark',
  'white',
  'black',
] as const;

export type Color = (typeof colors)[number];

export const alignments = ['left', 'right', 'center', 'justify'] as const;

const steps = ['0', '1', '2', '3', '4', '5'];
const twelfths = Array.from({length: 12}, (_, index) => String(index + 1));

function wordsAmong(text: string, allowed: string[], wanted: string): string[] {
  const words = text.trim().split(/\s+/);
  const wrong = words.find((word) => !allowed.includes(word));
  if (wrong !== undefined) throw new Error(`"${wrong}" is not ${wanted}`);
  return words;
}

/** One value for each of four widths of screen. As in mystmd, the last one given fills the rest. */
function perScreen(values: string[]): string[] {
  if (values.length > 4) throw new Error('expected one value, or four (xs sm md lg)');
  return [0, 1, 2, 3].map((index) => values[index] ?? values.at(-1)!);
}

function sideClasses(prefix: string, values: string[]): string {
  if (values.length === 1) return `${prefix}-${values[0]}`;
  if (values.length !== 4) throw new Error('expected one value, or four (top bottom left right)');
  return values.map((value, index) => `${prefix}${'tblr'[index]}-${value}`).join(' ');
}

export const margin = (text: string): string =>
  sideClasses('sd-m', wordsAmong(text, [...steps, 'auto'], '"auto" or a number from 0 to 5'));

export const padding = (text: string): string =>
  sideClasses('sd-p', wordsAmong(text, steps, 'a number from 0 to 5'));

export function gutter(text: string): string {
  const values = perScreen(wordsAmong(text, steps, 'a number from 0 to 5'));
  return ['', '-sm', '-md', '-lg']
    .map((screen, index) => `sd-g${screen}-${values[index]}`)
    .filter((_, index) => values[index] !== values[index - 1])
    .join(' ');
}

export function columns(text: string): (number | 'auto')[] {
  const values = wordsAmong(text, [...twelfths, 'auto'], '"auto" or a number from 1 to 12');
  return perScreen(values).map((value) => (value === 'auto' ? value : Number(value)));
}
