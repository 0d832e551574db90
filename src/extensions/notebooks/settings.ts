import {
  anything,
  flag,
  listOf,
  mapOf,
  oneOf,
  optionalString,
  string,
} from '../../base/settings/kinds.js';
import {convention, pageSetting, siteSetting} from '../../base/settings/setting.js';

export const markdownFormats = ['commonmark', 'gfm', 'myst'] as const;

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
  nbCodePromptHide: pageSetting(optionalString, null, 'The label of that part while it is open.'),
  nbRenderTextLexer: pageSetting(
    optionalString,
    null,
    'The language in which the text outputs of cells are highlighted.',
  ),
  nbRenderErrorLexer: pageSetting(
    optionalString,
    null,
    'The language in which the errors of cells are highlighted.',
  ),
  nbRenderMarkdownFormat: pageSetting(
    oneOf(...markdownFormats),
    'myst',
    'How the Markdown outputs of cells are read.',
  ),
  nbMetadataKey: siteSetting(
    string,
    'mystnb',
    "The key in a page's front matter that holds the options for its cells.",
  ),
  nbCellMetadataKey: siteSetting(
    string,
    'mystnb',
    "The key in a cell's metadata that holds its options.",
    {sphinx: ['nb_render_key', 'nb_cell_metadata_key']},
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
