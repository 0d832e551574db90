/** Which numbers a displayed formula has, and where each stands. */
import type {Settings} from '../../base/declarations.js';
import type {MystMath} from '../../base/tree/nodes.js';
import {isMarked, type Marks, type Rows} from './rows.js';

export interface NumberedPlace {
  labels: string[];
  /** The writer's own number, which takes none from the counter. */
  tag?: Marks['tag'];
  /** Where the engine sets it: at this offset of the TeX, or after the whole. The page sets any other. */
  at?: number | 'end';
}

/** Whether a tag needs no typesetting, so that it can stand at the side like any number. */
const isPlain = ({tex, bare}: NonNullable<Marks['tag']>): boolean => !bare && !/[\\${}~]/.test(tex);

/** The places that have a number, in order, and the labels that are left without one. */
export function numberedPlaces(
  {label, enumerated, enumerator}: MystMath,
  {rows, outside}: Rows,
  settings: Settings,
): {places: NumberedPlace[]; unnumbered: string[]} {
  const own = [label ?? '', ...outside.labels].filter(Boolean);
  const isCounted = rows.some(({counted}) => counted);
  const byMathjax = settings.mathTags === 'all' || (settings.mathTags === 'ams' && isCounted);
  // In Sphinx the setting reaches only the `math` directive, which then gives an empty label.
  const byAll = settings.mathNumberAll && settings.numberAllReachesDollars;
  const isAsked = label !== undefined || byAll || byMathjax;
  const isNamed = own.length > 0 || enumerator !== undefined;
  const rowLabels = rows.flatMap(({labels}) => labels);
  const counts = enumerated !== false;

  const countsRows = isCounted && !isNamed && (byMathjax || (isAsked && settings.numbersRows));
  if (rows.length > 1 && (countsRows || rows.some(isMarked))) {
    const all = !isNamed && (isAsked || rowLabels.length > 0);
    const numbered = rows.filter(
      ({tag, labels, counted, unnumbered}) =>
        tag || (counts && (labels.length > 0 || (all && counted && !unnumbered))),
    );
    const tag = enumerator === undefined ? undefined : {tex: enumerator, bare: false};
    const whole = isNamed && counts ? [{labels: own, tag}] : [];
    return {
      places: [...whole, ...numbered.map(({labels, tag, end}) => ({labels, tag, at: end}))],
      unnumbered: counts ? [] : [...own, ...rows.flatMap((row) => (row.tag ? [] : row.labels))],
    };
  }

  const labels = [...own, ...rowLabels];
  if (counts && enumerator !== undefined)
    return {places: [{labels, tag: {tex: enumerator, bare: false}}], unnumbered: []};
  const tag = rows[0]?.tag ?? outside.tag;
  if (tag) {
    const at = isPlain(tag) ? undefined : rows.length === 1 ? rows[0]!.end : 'end';
    return {places: [{labels, tag, at}], unnumbered: []};
  }
  const isDeclined = settings.numbersRows && (rows.length === 1 ? rows[0]! : outside).unnumbered;
  return counts && (labels.length > 0 || (isAsked && !isDeclined))
    ? {places: [{labels}], unnumbered: []}
    : {places: [], unnumbered: labels};
}
