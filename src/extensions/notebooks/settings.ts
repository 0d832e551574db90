import {anything, flag, listOf, mapOf, oneOf, optionalString} from '../../base/settings/kinds.js';
import {convention, pageSetting} from '../../base/settings/setting.js';

export const settings = {
  nbRemoveCodeSource: pageSetting(flag, false, 'Leave out the code of every notebook cell.'),
  nbRemoveCodeOutputs: pageSetting(flag, false, 'Leave out the outputs of every notebook cell.'),
  nbNumberSourceLines: pageSetting(flag, false, 'Number the lines of code in notebook cells.'),
  nbMergeStreams: pageSetting(
    flag,
    false,
    "Show all of a cell's stdout in one block, and its stderr in another.",
  ),
  nbScrollOutputs: pageSetting(flag, false, 'Let long outputs of notebook cells scroll.'),
  nbCodePromptShow: pageSetting(
    optionalString,
    null,
    'The label of a hidden part of a cell, with `{type}` for the name of the part.',
  ),
  nbRenderImageOptions: pageSetting(
    mapOf(anything),
    {},
    'Options for the images that cells give, such as `width`.',
  ),
  nbRenderFigureOptions: pageSetting(
    mapOf(anything),
    {},
    'Options that make a figure of the outputs of each cell.',
  ),
  nbMimePriorityOverrides: pageSetting(
    listOf(listOf(anything)),
    [],
    'Which form of an output is shown: `["html", "text/plain", 0]` puts one first, and `null` drops it.',
  ),
  nbOutputStderr: pageSetting(
    oneOf('show', 'remove', 'remove-warn', 'warn', 'error', 'severe'),
    'show',
    'What to do with what a cell wrote to stderr. All but `show` and `remove` give a warning.',
  ),
  cellOptionsInComments: convention(
    false,
    'The `#| name: value` lines that open a code cell are its options.',
  ),
  cellOptionsAreYaml: convention(
    true,
    'Options of a `code-cell` that are not valid YAML get a warning.',
  ),
  markdownCellsTakeOptions: convention(false, 'A Markdown cell can be hidden or given a label.'),
};

declare module '../../base/declarations.js' {
  interface DeclaredSettings extends Declared<typeof settings> {}
}
