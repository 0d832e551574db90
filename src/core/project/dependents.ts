/** Which pages have asked about what, so that an edit has only those pages resolved again. */
import {normalizeLabel} from '../../base/tree/names.js';
import type {Page} from './types.js';

/** What a "did you mean" depends on. */
export const everyName = Symbol('every name');

/** A page, or the name of a target, found or not. */
export type Topic = Page | string | typeof everyName;

/** Of a name, only the last part counts, which is all that its spellings and `.suffix` searches share. */
const keyOf = (topic: Topic): Topic =>
  typeof topic === 'string' ? normalizeLabel(topic.slice(topic.lastIndexOf('.') + 1)) : topic;

/** It forgets nothing: a page that no longer asks is only resolved once more than it need be. */
export class Dependents {
  private readonly pages = new Map<Topic, Set<Page>>();

  add(topic: Topic, page: Page): void {
    const key = keyOf(topic);
    this.pages.set(key, (this.pages.get(key) ?? new Set<Page>()).add(page));
  }

  of(topics: Topic[]): Page[] {
    return [...new Set(topics.map(keyOf))].flatMap((key) => [...(this.pages.get(key) ?? [])]);
  }
}
