import {flag, string, strings} from '../../base/settings/kinds.js';
import {convention, pageSetting} from '../../base/settings/setting.js';

export const settings = {
  numberCodeBlocks: pageSetting(strings, [], 'Languages whose code blocks get line numbers.', {
    sphinx: 'myst_number_code_blocks',
  }),
  highlightLanguage: pageSetting(string, 'none', 'The language of code that names none.'),
  trimDoctestFlags: pageSetting(
    flag,
    true,
    'Leave `# doctest:` comments and `<BLANKLINE>` out of interactive Python sessions.',
  ),
  languageFromSuffix: convention(
    false,
    "A `literalinclude` that names no language takes it from the file's suffix.",
  ),
};

declare module '../../base/declarations.js' {
  interface DeclaredSettings extends Declared<typeof settings> {}
}
