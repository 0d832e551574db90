/** Which pages have asked about what, so that an edit has only those pages resolved again. */
import {lastPartOf, normalizeLabel} from '../../base/tree/names.js';
import type {Page} from './types.js';

/** The topic of a page with a "did you mean" hint, which may change when any name does. */
export const everyName = Symbol('every name');

/** What a page can depend on: another page, or the name of a target, whether that was found or not. */
export type Topic = Page | string | typeof everyName;

/**
 * Keys a name by its last dotted part, which is all that its spellings and searches by suffix have
 * in common.
 */
const keyOf = (topic: Topic): Topic =>
  typeof topic === 'string' ? normalizeLabel(lastPartOf(topic)) : topic;

/** Entries are never removed. A page that no longer asks about a topic is merely resolved once too often. */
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
