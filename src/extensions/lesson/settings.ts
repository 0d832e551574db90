import {flag} from '../../base/settings/kinds.js';
import {pageSetting} from '../../base/settings/setting.js';

export const settings = {
  sphinxLessonTransformBlockQuotes: pageSetting(
    flag,
    true,
    'With sphinx-lesson, make a box of a block quote or code that has a mark such as `{: .challenge}` below it.',
  ),
};

declare module '../../base/declarations.js' {
  interface DeclaredSettings extends Declared<typeof settings> {}
}
