/**
 * Sphinx's patterns as ordinary globs. In Sphinx, `**` crosses folders even inside a name, and a
 * pattern that matches a folder takes all that is in it.
 */
export function globsFrom(patterns: string[]): string[] {
  const globs = patterns.flatMap((pattern) => {
    const glob = pattern
      .replace(/^\.\/|\/$/g, '')
      .replace(/[(){}]/g, '\\$&')
      // Docusaurus reads `[!a]` in two different ways, whereas `[^a]` always means "not a".
      .replaceAll('[!', '[^')
      .replace(/([^/*])\*\*+/g, '$1*/**')
      .replace(/\*\*+(?=[^/*])/g, '**/*');
    if (glob === '' || glob === '.' || glob.startsWith('../')) return [];
    return /(\*\*|\.(md|rst|ipynb))$/.test(glob) ? [glob] : [glob, `${glob}/**`];
  });
  return [...new Set(globs)];
}

/** A glob that matches only this path. */
export const literalGlob = (file: string): string => file.replace(/[\\*?[\](){}!+@|]/g, '\\$&');
