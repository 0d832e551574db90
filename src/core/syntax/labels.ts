/** Lets a directive's body, which is parsed on its own, use the page's link and footnote labels. */
import {normalizeIdentifier} from 'micromark-util-normalize-identifier';
import type {Construct} from 'micromark-util-types';

/**
 * The link and footnote labels that the page may define. A use of one that it does not define
 * becomes text later.
 */
export interface Labels {
  links: Set<string>;
  footnotes: Set<string>;
}

const definition = /^[ \t>]*(?:(?:[-+*:]|\d+[.)])[ \t]+)?\[(\^?)([^[\]\n]+)\]:/gm;

export function gatherLabels(text: string, labels: Labels): void {
  if (!text.includes(']:')) return;
  for (const [, caret, label] of text.matchAll(definition)) {
    labels[caret ? 'footnotes' : 'links'].add(normalizeIdentifier(label!));
  }
}

/**
 * Makes one of micromark's lists of labels answer for ours too. Copying ours into it for every body
 * would be slow.
 */
function widened(own: string[], shared: Set<string>): string[] {
  const has = Array.prototype.includes.bind(own);
  return Object.assign(own, {includes: (label: string) => shared.has(label) || has(label)});
}

/** Tells micromark of the page's labels when it meets the first `[`. It matches no text itself. */
export function shareLabels(labels: Labels): Construct {
  let shared = false;
  return {
    tokenize(_effects, _ok, nok) {
      if (!shared) {
        this.parser.defined = widened(this.parser.defined, labels.links);
        this.parser.gfmFootnotes = widened(this.parser.gfmFootnotes ?? [], labels.footnotes);
        shared = true;
      }
      return nok;
    },
  };
}
