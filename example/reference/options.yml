# What the options of directives do, by extension. An option that its extension does not list here is
# looked for in `shared`. A key may name several options, and `directive/option` is for one directive.

shared:
  class: CSS classes to add.
  name label: A label, by which links can refer to it.
  caption: A caption to show with it.
  alt: Text for readers who cannot see it.
  align: Where it stands across the page.
  width: Its width.
  height: Its height.
  scale: A percentage by which to scale the image.
  figwidth: The width of the whole figure, or `image` for that of its image.
  figclass: CSS classes for the figure, where `class` is for what it shows.
  enumerated numbered: Whether it gets a number. Write `false` for none.
  enumerator: A number of your own, such as `S4`.
  encoding: The encoding of the file.
  language lang: The language to highlight the code as.
  linenos: Shows line numbers.
  lineno-start number-lines: Shows line numbers, starting at this one.
  emphasize-lines: The lines to highlight, such as `1,3-5`.
  dedent: Removes this many spaces from each line or, with no value, the indent that they share.
  filename: A file name to show above the code.
  force: Has no effect, since code that cannot be highlighted is never an error.
  tab-width: Replaces tabs with spaces, up to columns this far apart.
  lines: The lines to take, such as `1,3-5`.
  start-at: Starts at the first line that has this text.
  start-after: Starts after the first place that has this text.
  end-at: Ends with the next line that has this text.
  end-before: Ends before the next place that has this text.
  remove-input: Leaves out the code of a notebook cell that it shows.
  remove-output: Leaves out the outputs of a notebook cell that it shows.
  no-index noindex: Makes no target and no index entry, so that an object can be described twice.
  no-index-entry noindexentry: Leaves the object out of the general index.
  synopsis: A summary of the module, for the module index.
  platform: The platforms that the module runs on, for the module index.
  deprecated: Marks the module as deprecated in the module index.
  margin: The space around it, from 0 to 5 or `auto`. Give one value, or four for top, bottom, left and right.
  padding: The space inside it, from 0 to 5. Give one value, or four for top, bottom, left and right.
  outline: Draws a border around it.
  columns: How many of the grid's twelve columns it spans. Give one value, or four from the narrowest screen up.
  child-direction: Whether its content runs down or across.
  child-align: Where its content stands along that direction.
  maxdepth depth: How many levels to list.
  glob: Lets an entry be a pattern, such as `guide/*`.
  reversed: Lists the entries in reverse order.
  hidden: Puts the pages in the reading order and the sidebar, and shows no list here.
  includehidden: Also lists what the hidden toctrees of those pages hold.
  titlesonly: Lists the titles of pages without their sections.
  toctree/numbered filtered-toctree/numbered nbgallery/numbered nblinkgallery/numbered: Numbers the pages and their sections, down to this level if you give one.
  toctree: A folder in which each object gets a page of its own.
  nosignatures: Leaves out the parameters.
  signatures: How much of each signature to show.
  recursive: Also gives a page to every module below a package.
  template: The Jinja template for the generated pages.
  open: Folds the box, and starts with it open.
  prog: The name of the program, as a user types it.
  placeholder: Has no effect. mystmd shows this image in print.

admonitions:
  icon: Write `false` to leave out the icon.
  collapsible: Folds the box. It starts open unless you write `closed`.
  subtitle: A second line below the title.

ablog:
  post/tags post/author post/category post/location post/language: The groups of this kind that the post is in, with commas between them.
  tags author category location language: Lists only the posts that are in all of these groups.
  title: The title that lists show for the post.
  excerpt: How many paragraphs make the excerpt, when there is no body.
  image: Which image of the post ends the excerpt, counting from 1.
  exclude: Shows the body only in lists, and not in the post.
  external_link: A URL that lists link to instead of the post.
  canonical_link redirect nocomments: Has no effect.
  format: The line for each post, with fields such as `{date}`, `{title}` and `{author}`.
  date: The `strftime` format of the dates.
  sort: Puts the oldest first.
  excerpts: Shows the excerpt of each post.
  expand: The text of a link to the post, below its excerpt.
  list-style: The bullet of the list.

domains:
  no-typesetting: Makes the target, and shows nothing.
  no-contents-entry nocontentsentry: Leaves the object out of tables of contents.
  single-line-parameter-list: Keeps the parameters on one line.
  single-line-type-parameter-list: Keeps the type parameters on one line.
  module: The module that the object belongs to, instead of the current one.
  canonical: The full name under which the object is defined, which links may also use. For a type alias, the type that it stands for.
  annotation: Text to show after the signature.
  type: The type of its value.
  value: Its value.
  default: Its default value.
  final abstract abstractmethod async classmethod staticmethod: Marks the object as such, before its name.
  tparam-line-spec maxdepth noroot: Has no effect.

rst:
  trim ltrim rtrim: Removes the spaces on both sides, on the left or on the right of the place where the substitution is used.
  depth: How many levels to number.
  prefix suffix: Text to put before or after each number.
  start: The first number.

autodoc:
  members: Shows the public members that have a docstring, or just those that you name.
  undoc-members: Also shows members that have no docstring.
  private-members: Also shows `_private` members, or those of them that you name.
  special-members: Also shows `__special__` members, or those of them that you name.
  inherited-members: Also shows the members of base classes, stopping at any class that you name.
  exclude-members: The members to leave out.
  member-order: Orders members by name, as in the source, or by kind.
  show-inheritance: Lists the bases of a class.
  class-doc-from: Whether a class shows its own docstring, that of `__init__`, or both.
  imported-members: Also shows what the module imports.
  ignore-module-all: Chooses members as if the module had no `__all__`.
  no-value: Leaves out the value of a variable.
  annotation: Text to show instead of the type and value.
  ? no-no-index no-no-index-entry no-members no-undoc-members no-private-members no-special-members
    no-inherited-members no-exclude-members no-member-order no-show-inheritance no-class-doc-from
    no-imported-members no-ignore-module-all no-no-value
  : Turns off the option after `no-`, where `autodocDefaultOptions` has set it.

autodoc-traits:
  ? members undoc-members private-members special-members inherited-members exclude-members member-order
    show-inheritance class-doc-from no-no-index no-no-index-entry no-members no-undoc-members no-private-members
    no-special-members no-inherited-members no-exclude-members no-member-order no-show-inheritance no-class-doc-from
  : As for `autoclass`.
  annotation no-value no-no-value: As for `autoattribute`. A trait always shows its own class and default.

code:
  linenothreshold: Shows line numbers in blocks that are longer than this.
  pyobject: Takes one class, function or method of a Python file.
  lineno-match: Shows the numbers that the lines have in the file.
  prepend append: A line to add before or after the code.
  diff: Shows the changes from this other file.
  hide: Leaves the block out of the page.
  options pyversion skipif: Has no effect, since tests are not run.
  trim-doctest-flags no-trim-doctest-flags: Removes or keeps `# doctest:` comments and `<BLANKLINE>` marks.

figures:
  title: The image's tooltip.
  target: A URL that the image links to.
  loading: Has no effect, since Docusaurus decides how images load.
  figname: A label for the figure.
  kind: Write `table` or `code` to number it among the tables or the listings.
  no-subfigures: Gives the images of the body no letters in mystmd's dialect.
  mermaid/title: A title that Mermaid draws in the diagram.
  config: Mermaid's settings for this diagram, as JSON.
  zoom: Has no effect.

tables:
  widths: The relative width of each column, such as `1 3`, or `auto`.
  header-rows: How many of the first rows are headers.
  stub-columns: How many of the first columns are headers.
  header: A row of headers, as CSV.
  file: A CSV file to read instead of the body.
  url: Is not fetched. Save the file, and use `file`.
  delim: The character between values, or `tab` or `space`.
  quote: The character around a value that has the delimiter in it.
  escape: The character that makes the next one plain.
  keepspace: Keeps the spaces around each value.

execution:
  hide-code: Shows only the outputs.
  hide-output: Shows only the code.
  code-below: Puts the code below its outputs.
  raises: Lets the code raise the exceptions that you name, or any.
  stderr: Shows what the code writes to standard error.
  id: Has no effect.

argparse:
  module: The module that has the parser.
  func: The parser, or a function that returns it.
  ref: The module and function in one, such as `tides.cli.make_parser`.
  filename: A Python file to use instead of a module.
  path: The subcommand to describe.
  passparser: Calls the function with a new parser, for it to fill in.
  nodefault: Leaves out default values.
  nodefaultconst: Leaves out the defaults of options that store a constant.
  nosubcommands: Leaves out the subcommands.
  noepilog nodescription: Leaves out the parser's epilog or description.
  markdown: Reads the body as Markdown.
  markdownhelp: Reads the help texts as Markdown rather than reStructuredText.
  manpage: Has no effect.

autodoc2:
  parser: The markup of the docstring, `rst` or `myst`.
  allowtitles renderer: Has no effect.
  summary: Shows only the first block of the docstring, or this many.
  literal: Shows the text as code instead of reading it.
  literal-lexer: The language of that code.
  literal-linenos: Gives that code line numbers.

blocks:
  style: CSS declarations for the element.
  heading-level: Makes it a heading element of this level.
  columns: The number of columns.
  file: A file to read instead of the body.
  url: Is not fetched. Save the file, and use `file`.

design:
  gutter: The space between items, from 0 to 5. Give one value, or four from the narrowest screen up.
  reverse: Lays the items out in reverse order.
  ? class-container class-row class-item class-card class-header class-body class-title class-footer
    class-img-top class-img-bottom class-avatar
  : CSS classes for the part that the option names.
  text-align: How its text is aligned.
  img-top img-bottom img-background: An image above, below or behind the content.
  img-alt: Text for readers who cannot see that image.
  link url: Makes the whole card a link to this target.
  link-type ref-type: What kind of target the link has.
  link-alt: The text that a screen reader gives for that link.
  card/shadow grid-item-card/shadow: The size of its shadow.
  shadow: Gives the button a shadow.
  header footer: The text of the header or the footer, as mystmd writes it.
  open show: Starts with the content showing.
  color: Its colour.
  icon: The name of an Octicon to show before the title.
  chevron animate id: Has no effect.
  button-link/outline button-ref/outline: Draws the button as an outline.
  expand: Makes the button as wide as its container.
  click-parent: Makes the whole of its container, such as a card, follow the link.
  tooltip: Text that shows on hovering.
  avatar: A picture of the author.
  avatar-alt: Text for readers who cannot see that picture.
  avatar-link: A URL that the picture links to.
  avatar-outline: The colour of a ring around the picture.
  author date read-time: The text for that part of the line.

navigation:
  context kind: Lists the whole project, the pages below this one, or the sections of the page or section.
  local: Lists only what is below the current section.
  backlinks: Whether headings link back to their entry, to the top of the list, or not at all.

canonical:
  prompt: The whole prompt, instead of one made from `user`, `host` and `dir`.
  user host dir: The parts of the prompt `user@host:dir$`.
  input: The command, in the older form whose body is the output.
  output-only: Shows the whole body as output.
  scroll: Lets long lines scroll instead of wrapping.
  copy: Has no effect, since every command has a copy button.
  shortdesc: A summary to show beside the key.
  ? type default defaultdesc initialvaluedesc liveupdate condition readonly resource managed required
    scope
  : The text of that row among the key's details.

citations:
  all: Lists every work in the files, whether it is cited or not.
  cited: Lists the works that are cited, which is the default.
  notcited: Lists the works that are not cited.
  filter: Lists the works that pass a test, such as `type == "book"`.
  style: How the works are labelled and ordered.
  list: Shows the works as targets of citations, or as a bulleted or numbered list.
  enumtype: The kind of number in a numbered list.
  start: The first number of that list.
  keyprefix: Text that citations put before a key, to choose this bibliography.
  labelprefix: Text to put before each label.

click:
  nested: Gives each subcommand a section, lists them (the default), or leaves them out.
  commands: The subcommands to show.
  show-nested: The older way to set `nested` to `full`.

design-elements:
  widths: The width of each column, in twelfths.
  row-outline item-outline: Draws a border around each row or each cell.
  row-class: CSS classes for each row.

glossary:
  sorted: Sorts the terms.

glue:
  doc: The path of the notebook that has the value.
  nowrap: Has no effect.
  format: The kind of Markdown that the value is.

graphviz:
  layout graphviz_dot: The layout engine, such as `neato`.

include:
  start-line: The first line to take, counting from 0.
  end-line: The line to stop before, counting from 0.
  heading-offset: How many levels to add to each heading.
  relative-images: Takes the paths of images from the included file.
  relative-docs: Takes links that start with this text from the included file.
  literal: Shows the file as plain code.
  code: Shows the file as code in this language.
  parser: The markup of the file, if it is not that of the page.

inheritance-diagram:
  parts: How many of the last parts of each dotted name to show.
  top-classes: The classes above which the diagram stops.
  private-bases: Also shows bases whose names start with `_`.
  include-subclasses: Also shows the subclasses in the same package.

jsonschema:
  lift_title: Shows the schema's title as a heading, which is the default.
  lift_description: Shows its description above the table.
  lift_definitions: Gives each of its definitions a section.
  auto_target: Gives the schema a label, from its file and path.
  auto_reference: Makes each `$ref` a link to such a label or section.
  hide_key: The paths of keys to leave out.
  hide_key_if_empty: The paths of keys to leave out when they are empty.
  pass_unmodified: The paths of strings to read as markup.
  timeout: Has no effect, since no URL is fetched.

theorems:
  nonumber: Gives it no number.
  hidden: Leaves it out of the page.

lesson:
  include: The classes of the boxes to repeat.
  exclude: The classes of the boxes to leave out.

maths:
  label name: A label, which gives the equation a number for `eq` to show.
  nowrap no-wrap: Takes the body as it is, so that you open and close the maths yourself.
  typst: Has no effect. mystmd uses it in print.

mystmd:
  title: What a screen reader calls the frame.
  numbering: Has no effect.
  css: The path or URL of a style sheet for the widget.

programoutput:
  shell: Runs the command in a shell, for pipes and variables.
  prompt: Shows the command above its output.
  nostderr: Leaves out standard error.
  ellipsis: Replaces lines with `...`. With `2` those are all from the third on, and with `2, -1` the last one stays.
  extraargs: Arguments to add without showing them.
  returncode: The exit code to expect. Any other is an error, where Sphinx only warns.
  cwd: The working folder, from the page. By default it is the docs folder.

subfigure:
  layout-sm layout-lg layout-xl layout-xxl: Another layout for screens of that size.
  subcaptions: Shows the alternative text of each image above or below it.
  gap: The space between the images.
  class-grid class-area: CSS classes for the grid, or for each of its cells.

tabs:
  sync-group: A name for the sets that are chosen together, which is also their key in the URL's query.
  selected: Shows this tab first.
  sync: A key. Tabs that have the same one are chosen together.
  class-container class-label class-content class-set class-item: CSS classes for the part that the option names.
  no-sync: Keeps this set from following the others.
  new-set: Starts a new set, instead of joining the tab above.

text-roles:
  class: The CSS classes of the role's text. By default the class is the role's name.
  format: For a role that is based on `raw`, its format, such as `html`.
  language: Has no effect, since inline code is not highlighted.

video:
  poster: An image to show until the video plays.
  preload: How much the browser loads before it plays.
  autoplay: Starts the video by itself.
  loop: Repeats the video.
  muted: Starts with the sound off.
  playsinline: Plays within the page on a phone.
  nocontrols: Hides the player's controls.
  controlslist: Controls to leave out, such as `nodownload`.
  aspect: The shape of the player, such as `4:3`.
  title: What a screen reader calls the player.
  url_parameters: Text to add to the player's URL, such as `?start=30`.
  privacy_mode: Uses youtube-nocookie.com. It has no effect on other players.
  instance: The host name of the PeerTube server.
