/** Lets a directive's body, which is parsed on its own, use the page's link and footnote labels. */
import {normalizeIdentifier} from 'micromark-util-normalize-identifier';
import type {Construct} from 'micromark-util-types';

/** What may be defined somewhere in the page. A use of one that is not goes back to being text. */
export interface Labels {
  links: string[];
  footnotes: string[];
}

export function gatherLabels(text: string, labels: Labels): void {
  if (!text.includes(']:')) return;
  for (const [, caret, label] of text.matchAll(/^[ \t>]*\[(\^?)([^[\]\n]+)\]:/gm)) {
    labels[caret ? 'footnotes' : 'links'].push(normalizeIdentifier(label!));
  }
}

/** Matches nothing: it only tells the parser of the labels, at the first `[`. */
export function shareLabels(labels: Labels): Construct {
  let shared = false;
  return {
    tokenize(_effects, _ok, nok) {
      if (!shared) {
        this.parser.defined = [...this.parser.defined, ...labels.links];
        this.parser.gfmFootnotes = [...(this.parser.gfmFootnotes ?? []), ...labels.footnotes];
        shared = true;
      }
      return nok;
    },
  };
}
