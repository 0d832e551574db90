/** Removes from a Python session what is there only for the test runner, as Sphinx does. */

export const withoutBlankLineMarks = (code: string): string =>
  code.replace(/^[ \t]*<BLANKLINE>/gm, '');

const withoutFlags = (code: string): string =>
  code.replace(/(?<![ \t])[ \t]*#\s*doctest:.+$/gm, '');

const isSession = (code: string, language: string): boolean =>
  /^pycon3?$/.test(language) ||
  (/^(py3?|python3?|default|guess)$/.test(language) && code.startsWith('>>>'));

/** Code that is not an interactive Python session stays as it is. */
export const trimDoctestFlags = (code: string, language: string): string =>
  isSession(code, language) ? withoutFlags(withoutBlankLineMarks(code)) : code;
