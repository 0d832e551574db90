/** Bounds on what one input may cost, set well above real use. The manual lists them. */
export const limits = {
  /** Bytes of a page, a notebook, a BibTeX file, a file in `_outputs/`, or any other file that is read. */
  fileSize: 100_000_000,
  /** Bytes of a settings file, and characters of YAML such as front matter. */
  dataSize: 2_000_000,
  /** Characters of markup in one file, or in one cell of a notebook. */
  textSize: 10_000_000,
  /** Lines in one block, such as code or a directive. Each costs micromark about 2 kB. */
  blockLines: 100_000,
  /** Directives, includes and substitutions inside each other. */
  nesting: 32,
  /** Characters that one page may have more than 16 of those levels deep, counted at each level. */
  deepSize: 200_000,
  /** Quotes, lists, inline markup and components inside each other. */
  treeDepth: 160,
  /** The levels that a component counts as. */
  boxDepth: 8,
  /** Lines in one list item, quote or JSX element, apart from code and the bodies of directives. */
  containedLines: 5_000,
  /** The most runs of `*`, `_` and `~` in one paragraph. */
  emphasisMarks: 1_000,
  /** `]`, `<` and code spans in one paragraph. */
  brackets: 4_000,
  /** A long paragraph may have only this many brackets divided by its length, but at least `fewestBrackets`. */
  bracketReach: 200_000_000,
  fewestBrackets: 200,
  /** Lines, marks and runs of text in one paragraph. */
  paragraphParts: 20_000,
  /** A paragraph with more lines than this may be read as several. */
  paragraphLines: 2_500,
  /** Cells in one table of Markdown or reStructuredText. Each costs micromark about 12 kB. */
  tableCells: 100_000,
  /** Cells in one `csv-table`, by a count of its delimiters and lines. */
  csvCells: 1_000_000,
  /** Characters of one formula. */
  formulaSize: 100_000,
  /** Tags in one stretch of HTML, or in one output. */
  htmlTags: 500_000,
  /** Codes that set a colour in one output. */
  colourCodes: 100_000,
  /** HTML tags that are open at once, by a quick count that does not parse the HTML. */
  openTags: 2_000,
  includeDepth: 20,
  /** Characters that one page may take in from other files. */
  includedSize: 20_000_000,
  /** Includes in one page. */
  includes: 5_000,
  /** Substitutions in one page, and the characters that they give. */
  substitutions: 10_000,
  substitutedSize: 2_000_000,
  /** Lines that differ between the two files of a `literalinclude` with `diff`. */
  changedLines: 5_000,
  /** Times, on average, that `lines` or `emphasize-lines` may name each line. */
  lineRepeats: 20,
  /** Columns that `tab-width` gives a tab. */
  tabWidth: 32,
  /** Bytes of a gettext catalogue. */
  catalogueSize: 20_000_000,
  /** Bytes of an inventory, once inflated. */
  inventorySize: 100_000_000,
  inventoryEntries: 1_000_000,
  /** Steps, items and characters in working out the values of a `conf.py`. */
  settingsSize: 20_000_000,
  /** Bytes of a Python file. */
  pythonSize: 10_000_000,
  /** Characters of one Python expression that is not a plain string. */
  expressionSize: 500_000,
  /** Lines of one docstring. */
  docstringLines: 10_000,
  /** Python objects in one page. Classes that hold each other can ask for any number. */
  pythonObjects: 10_000,
  /** Python expressions that are worked out for one page. */
  pythonSteps: 1_000_000,
  /** Seconds that Graphviz may take to draw one graph. */
  graphSeconds: 60,
};
