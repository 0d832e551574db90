import {flag} from '../../base/settings/kinds.js';
import {convention, pageSetting} from '../../base/settings/setting.js';

export const settings = {
  hideSolutions: pageSetting(flag, false, 'Leave out the solutions to exercises.'),
  proofArgumentIsName: convention(
    false,
    "A proof's argument is its name, rather than the start of its text.",
  ),
};

declare module '../../base/declarations.js' {
  interface DeclaredSettings extends Declared<typeof settings> {}
}
