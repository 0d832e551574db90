import type {Declared} from '../../base/declarations.js';
import {isRecord} from '../../base/settings/data.js';
import {anything, flag, mapOf, oneOf} from '../../base/settings/kinds.js';
import {pageSetting} from '../../base/settings/setting.js';

const flags =
  /^(undoc-members|imported-members|show-inheritance|ignore-module-all|no-index(-entry)?|no-value)$/;

/** Sphinx turns these options on when `conf.py` names them at all, even with `False`. */
const withFlagsOn = (given: unknown): unknown =>
  isRecord(given)
    ? Object.fromEntries(
        Object.entries(given).map(([name, value]) => [name, flags.test(name) || value]),
      )
    : given;

export const settings = {
  docstringMarkup: pageSetting(
    oneOf('rst', 'myst'),
    'rst',
    'The markup that docstrings are written in.',
  ),
  autoclassContent: pageSetting(
    oneOf('class', 'init', 'both'),
    'class',
    'Whether a class shows its own docstring, that of its `__init__`, or both.',
  ),
  autodocClassSignature: pageSetting(
    oneOf('mixed', 'separated'),
    'mixed',
    'Whether the parameters of a class stand after its name, or with its `__init__`.',
  ),
  autodocDefaultOptions: pageSetting(
    mapOf(anything),
    {},
    'Options for every autodoc directive, such as `{members: true, "member-order": "bysource"}`.',
    {convert: withFlagsOn},
  ),
  autodocDocstringSignature: pageSetting(
    flag,
    true,
    'Whether a signature on the first line of a docstring replaces the one in the code.',
  ),
  autodocInheritDocstrings: pageSetting(
    flag,
    true,
    'Whether a member without a docstring shows that of the member it overrides.',
  ),
  autodocMemberOrder: pageSetting(
    oneOf('alphabetical', 'bysource', 'groupwise'),
    'alphabetical',
    'The order of the members of a module or class.',
  ),
  autodocPreserveDefaults: pageSetting(
    flag,
    false,
    'Whether defaults are shown as they are written, rather than as their values.',
  ),
  autodocTypehints: pageSetting(
    oneOf('signature', 'description', 'both', 'none'),
    'signature',
    'Where type hints are shown.',
  ),
  autodocTypehintsDescriptionTarget: pageSetting(
    oneOf('all', 'documented', 'documented_params'),
    'all',
    'Which parameters and results get their type in the description.',
  ),
  autodocTypehintsFormat: pageSetting(
    oneOf('short', 'fully-qualified'),
    'short',
    'Whether the names in type hints are shown with their modules.',
  ),
};

declare module '../../base/declarations.js' {
  interface DeclaredSettings extends Declared<typeof settings> {}
}
