import {flag, oneOf} from '../../base/settings/kinds.js';
import {convention, pageSetting} from '../../base/settings/setting.js';

export const settings = {
  admonitionArgument: pageSetting(
    oneOf('title', 'body'),
    'title',
    'What the text after `{note}` is. `body` is the default beside `conf.py` or `_config.yml`.',
    {sphinx: false},
  ),
  todoIncludeTodos: pageSetting(flag, false, 'Show `todo` directives.'),
  admonitionNeedsTitle: convention(true, 'An `admonition` without an argument gets a warning.'),
};

declare module '../../base/declarations.js' {
  interface DeclaredSettings extends Declared<typeof settings> {}
}
