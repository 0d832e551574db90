/** What an edit to a page has changed, as far as the rest of the project can tell. */
import type {Outline, Page} from './types.js';

const withoutLines = (value: unknown): string =>
  JSON.stringify(value, (key, part: unknown) =>
    key === 'origin' || key === 'line' || key === 'position' ? undefined : part,
  );

const same =
  <T>(part: (whole: T) => unknown) =>
  (before: T, after: T): boolean =>
    withoutLines(part(before)) === withoutLines(part(after));

/** Whether the project's reading order stays as it is. */
export const sameOrder = same((page: Page) => [page.orphan, page.included, page.outline?.toctrees]);

/** Whether the page asks and tells the extensions what it did before. */
export const sameQueries = same(({outline}: Page) => [outline?.queries, outline?.collected]);

/** Whether the page's sections, and the pages below them, would get the numbers that they had. */
export const sameSections = same((outline: Outline | undefined) => [
  outline?.sections.map(({depth}) => depth),
  outline?.toctrees,
]);

/** Whether the page has the same figures, tables, listings and equations to count. */
export const sameNumbered = same(({outline}: Page) => outline?.numbered ?? []);

/** Whether every link to the page, or into it, stays as it is. */
export const sameOutside = same(({outline, title, hasComponents}: Page) => [
  title,
  hasComponents,
  outline?.sections,
  outline?.tocDepth,
  outline?.targets,
  outline?.numbered,
]);
