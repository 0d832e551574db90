import {oneOf, strings} from '../../base/settings/kinds.js';
import {convention, siteSetting} from '../../base/settings/setting.js';

export const settings = {
  bibtexBibfiles: siteSetting(strings, [], 'BibTeX files, as paths from the docs folder.', {
    namesFiles: true,
  }),
  bibtexDefaultStyle: siteSetting(
    oneOf('alpha', 'plain', 'unsrt', 'unsrtalpha'),
    'alpha',
    'How a bibliography is labelled and sorted.',
  ),
  bibtexReferenceStyle: siteSetting(
    oneOf('label', 'author_year', 'super'),
    'label',
    'How a citation is shown.',
  ),
  citeIsNarrative: convention(false, 'The bare `cite` role is `cite:t` rather than `cite:p`.'),
};

declare module '../../base/declarations.js' {
  interface DeclaredSettings extends Declared<typeof settings> {}
}
