/** The two ways to write the keys of a citation: sphinxcontrib-bibtex's and Pandoc's. */
import type {MystCitation} from './nodes.js';

type Keys = MystCitation['keys'];

const note = (text: string | undefined): string | undefined => text?.trim() || undefined;

/** Reads the content of a role, such as `{see}one{p. 2},two`. Gives nothing when it has another form. */
export function roleKeys(text: string): Keys | undefined {
  const item = /\s*(?:\{([^{}]*)\}\s*)?([^{}\s,;]+)\s*(?:\{([^{}]*)\}\s*)?(?:[,;]|$)/y;
  const written = text.trim();
  const keys: Keys = [];
  do {
    const [, prefix, key, suffix] = item.exec(written) ?? [];
    if (!key) return undefined;
    keys.push({key, prefix: note(prefix), suffix: note(suffix)});
  } while (item.lastIndex < written.length);
  return keys;
}

/** Matches `@key`. Punctuation counts only in the middle of a key, unless the key is in braces. */
const key = String.raw`@(?:\{([^{}\s]+)\}|([\p{L}\p{N}](?:[\p{L}\p{M}\p{N}_:.#$%&+?~/-]*[\p{L}\p{M}\p{N}])?))`;

/** `@key`, with any `[p. 2]` after it that is no link, footnote or citation. */
export const narrativeKey = new RegExp(
  String.raw`${key}(?: ?\[(?!\^)([^[\]@\n]{1,50})\](?![([]))?`,
  'uy',
);

const groupedKey = new RegExp(String.raw`(?<!\S)(-?)${key}`, 'u');

/** What stands in the brackets of `[see @one, p. 2; -@two]`. Gives nothing for any other text. */
export function groupedKeys(text: string): Keys | undefined {
  if (text.startsWith('^') || text.includes('`')) return undefined;
  const keys: Keys = [];
  for (const part of text.split(/;|,(?= ?-?@)/)) {
    const found = groupedKey.exec(part);
    if (!found) return undefined;
    const [written, dash, braced, bare] = found;
    keys.push({
      key: braced ?? bare!,
      prefix: note(part.slice(0, found.index)),
      suffix: note(part.slice(found.index + written.length).replace(/^\s*,/, '')),
      yearOnly: dash === '-' || undefined,
    });
  }
  return keys;
}

/** Reads a citation in either of Pandoc's forms, `@key` or `[@key]`. */
export function pandocCitation(text: string): Pick<MystCitation, 'form' | 'keys'> | undefined {
  const keys = /^\[.*\]$/s.test(text) ? groupedKeys(text.slice(1, -1)) : undefined;
  if (keys) return {form: 'p', keys};
  narrativeKey.lastIndex = 0;
  const [written, braced, bare, suffix] = narrativeKey.exec(text) ?? [];
  if (written !== text) return undefined;
  return {form: 't', keys: [{key: braced ?? bare!, suffix: note(suffix)}]};
}
