/** Lets a directive's body, which is parsed on its own, use the page's link and footnote labels. */
import {normalizeIdentifier} from 'micromark-util-normalize-identifier';
import type {Construct} from 'micromark-util-types';

/** What may be defined somewhere in the page. A use of one that is not goes back to being text. */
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

/** micromark only asks its lists whether they include a label. Copying ours in would cost each body their size. */
function widened(own: string[], shared: Set<string>): string[] {
  const has = Array.prototype.includes.bind(own);
  return Object.assign(own, {includes: (label: string) => shared.has(label) || has(label)});
}

/** Matches nothing: it only tells the parser of the labels, at the first `[`. */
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
