# The examples of the directives, by extension. A key names the directives that share an example. One
# that cannot be shown in the manual has its `source`, and a sentence on what it `gives`.

admonitions:
  note attention caution danger error hint important seealso tip warning: |
    :::{note} Boarding
    Each kind has its own colour and icon.
    :::

    :::{warning}
    Without a title, it shows its kind.
    :::
  admonition: |
    :::{admonition} Before you sail
    :class: tip dropdown
    Look at the sky.
    :::
  topic sidebar margin: |
    :::{topic} In short
    The last boat leaves at nine.
    :::

    :::{sidebar} Fares
    Children go free.
    :::

    :::{margin}
    Dogs too.
    :::
  epigraph pull-quote highlights blockquote: |
    :::{epigraph}
    Wait for the tide.

    -- The harbour master
    :::

    :::{pull-quote}
    The sea is never late.
    :::
  versionadded versionchanged deprecated versionremoved: |
    :::{versionadded} 1.2
    Night crossings.
    :::

    :::{deprecated} 2.0 Use the bridge.
    :::
  todo: |
    :::{todo}
    Add the winter timetable.
    :::

ablog:
  post:
    source: |
      :::{post} 2024-05-01
      :tags: boats, news
      We have a new ferry.
      :::
    gives: The page shows the sentence, and becomes a post that `postlist` lists.
  postlist:
    source: |
      :::{postlist} 5
      :tags: news
      :::
    gives: A list of the five newest posts with that tag, each with its date and a link.
  update: |
    :::{update} 2024-06-01
    The ferry now has a name.
    :::

domains:
  py:module py:currentmodule: |
    :::{py:module} dock
    :::

    :::{py:function} tie()
    This is in the module.
    :::

    :::{py:currentmodule} None
    :::
  py:function py:decorator py:data py:type: |
    :::{py:function} dock.moor(boat, hours=1)
    Ties a boat up.

    :param str boat: Its name.
    :returns: The berth.
    :::

    :::{py:decorator} dock.logged
    :::

    :::{py:data} dock.BERTHS
    :value: 12
    :::

    :::{py:type} dock.Metres
    :canonical: float
    :::
  py:class py:exception py:method py:classmethod py:staticmethod py:decoratormethod py:attribute py:property:
    |
    ::::{py:class} dock.Berth(length)
    :::{py:method} clear()
    :::
    :::{py:classmethod} longest()
    :::
    :::{py:attribute} length
    :type: float
    :::
    :::{py:property} free
    :::
    ::::

    :::{py:exception} dock.Full
    :::
  js:module js:function js:class js:method js:attribute js:data: |
    :::{js:module} quay
    :::
    :::{js:function} book(seats)
    :::
    ::::{js:class} Ticket(day)
    :::{js:method} cancel()
    :::
    :::{js:attribute} price
    :::
    ::::
    :::{js:data} fares
    :::
  c:function c:var c:macro c:type c:struct c:union c:member c:enum c:enumerator: |
    :::{c:function} int sound(int x)
    :::
    :::{c:macro} MAX_DEPTH
    :::
    ::::{c:struct} buoy
    :::{c:member} int number
    :::
    ::::
    ::::{c:enum} side
    :::{c:enumerator} PORT
    :::
    ::::
  c:namespace c:namespace-push c:namespace-pop c:alias: |
    :::{c:namespace} NULL
    :::
    :::{c:namespace-push} buoy
    :::
    :::{c:member} int colour
    :::
    :::{c:namespace-pop}
    :::
    :::{c:alias} buoy.colour
    :::
  cpp:class cpp:struct cpp:union cpp:function cpp:member cpp:var cpp:type cpp:concept cpp:enum cpp:enum-class cpp:enum-struct cpp:enumerator:
    |
    ::::{cpp:class} Hull
    :::{cpp:function} double speed() const
    :::
    :::{cpp:member} int masts
    :::
    ::::
    ::::{cpp:enum-class} Rig
    :::{cpp:enumerator} Sloop
    :::
    ::::
  cpp:namespace cpp:namespace-push cpp:namespace-pop cpp:alias: |
    :::{cpp:namespace} sea
    :::
    :::{cpp:namespace-push} north
    :::
    :::{cpp:function} void blow()
    :::
    :::{cpp:namespace-pop}
    :::
    :::{cpp:alias} north::blow
    :::
  program option: |
    :::{program} ferry
    :::

    :::{option} -s N, --seats N
    How many seats to book.
    :::
  envvar confval describe: |
    :::{envvar} FERRY_HOME
    Where tickets are kept.
    :::

    :::{confval} lifeboats
    :type: int
    :default: 4
    :::

    :::{describe} ticket + ticket
    A return ticket.
    :::
  productionlist: |
    :::{productionlist}
    trip: `port` "to" `port`
    port: "North" | "South"
    :::
  rst:directive rst:directive:option rst:role: |
    ::::{rst:directive} .. chart:: area
    :::{rst:directive:option} zoom: level
    :::
    ::::

    :::{rst:role} knots
    :::
  default-domain: |
    :::{default-domain} js
    :::

    Call {func}`quay.book`.

    :::{default-domain} py
    :::

rst:
  eval-rst: |
    ```{eval-rst}
    .. tip:: This is ``reStructuredText``.
    ```
  replace unicode date: |
    ```{eval-rst}
    .. |boat| replace:: the *Heron*
    .. |c| unicode:: U+00A9
    .. |year| date:: %Y

    |c| |year| the crew of |boat|
    ```
  default-role: |
    ```{eval-rst}
    .. default-role:: kbd

    Press `Enter`.
    ```
  header: |
    ```{eval-rst}
    .. header:: Harbour Office
    ```
  sectnum target-notes title:
    source: |
      ```{eval-rst}
      .. title:: Ferry guide
      .. sectnum::
      .. target-notes::
      ```
    gives: In a `.rst` page, the three lines name the browser's tab, number the headings, and add a footnote with each link's URL.

autodoc:
  automodule: |
    :::{automodule} tides.depth
    :members: clearance
    :no-index:
    :::
  autoclass autoexception: |
    :::{autoclass} tides.Tide
    :members:
    :no-index:
    :::
  autofunction autodecorator automethod autoproperty: |
    :::{autofunction} tides.depth.highest
    :no-index:
    :::
  autoattribute autodata autotype: |
    :::{autoattribute} tides.Tide.height
    :no-index:
    :::

autodoc-traits:
  autoconfigurable autotrait:
    source: |
      :::{autoconfigurable} tides.Gauge
      :::
    gives: The class with each trait that has `config=True`, shown as `c.Gauge.interval = Int(60)` above its help.

autosummary:
  autosummary: |
    :::{autosummary}
    tides.Harbour
    ~tides.depth.clearance
    :::

api-pages:
  api-summary: |
    :::{api-summary} classes
    tides.Harbour
    tides.Tide
    :::
  api-aliases: |
    ::::{api-aliases} dock.Crane dock.Hoist
    :::{py:class} dock.Crane
    :::
    ::::

    See {py:class}`dock.Hoist`.

autoapi:
  autoapi-docstring autoapisummary autoapi-nested-parse:
    source: |
      ::::{autoapi-nested-parse}
      :::{autoapi-docstring} tides
      :::
      ::::

      :::{autoapisummary}
      tides.Harbour
      :::
    gives: With the package in `autoapiDirs`, its docstring and then a table with the summary of the class.

autodoc2:
  autodoc2-object autodoc2-docstring autodoc2-summary:
    source: |
      :::{autodoc2-object} tides.Harbour
      :::

      :::{autodoc2-docstring} tides
      :::

      :::{autodoc2-summary}
      tides.Tide
      :::
    gives: With the package in `autodoc2Packages`, a description of the class, the package's docstring, and a table of one row.

code:
  code-block: |
    ```{code-block} python
    :linenos:
    :emphasize-lines: 2
    seats = 40
    free = seats - 12
    ```
  literalinclude: |
    ```{literalinclude} ../../python/tides/_harbour.py
    :language: python
    :pyobject: Tide
    ```
  doctest testcode testoutput testsetup: |
    ```{testsetup}
    import math
    ```
    ```{doctest}
    >>> math.pi  # doctest: +ELLIPSIS
    3.14...
    ```
    ```{testcode}
    print(6 * 7)
    ```
    ```{testoutput}
    42
    ```
  highlight: |
    ```{highlight} python
    ```
    ```{code-block}
    def sail(): return "away"
    ```

figures:
  image: |
    :::{image} ../img/tide.svg
    :alt: A wave
    :width: 50%
    :::
  figure: |
    :::{figure} ../img/tide.svg
    :alt: A wave
    :name: wave
    One tide.
    :::
  figure-md: |
    :::{figure-md}
    ![A wave](../img/tide.svg)

    The next tide.
    :::
  mermaid:
    source: |
      ```{mermaid}
      flowchart LR
        Quay --> Island
      ```
    gives: On a site that has `@docusaurus/theme-mermaid`, two boxes with an arrow between them.

notebooks:
  code-cell raw-cell: |
    ```{code-cell} python
    print(6 * 7)
    ```

    ```{raw-cell}
    :format: text/html
    <b>From a raw cell</b>
    ```

tables:
  table: |
    :::{table} Boats
    | Name  | Seats |
    |-------|-------|
    | Heron | 40    |
    :::
  list-table: |
    :::{list-table}
    :header-rows: 1
    * - Name
      - Seats
    * - Heron
      - 40
    :::
  csv-table: |
    :::{csv-table}
    :header: Name, Seats
    Heron, 40
    "Tern, the old", 12
    :::

execution:
  eval eval:figure:
    source: |
      :::{eval} table
      :::

      :::{eval:figure} plot
      The tide on one day.
      :::
    gives: After `docusaurus-myst execute`, the values of those two variables of the page's code. The second is a numbered figure.
  jupyter-execute jupyter-kernel:
    source: |
      ```{jupyter-kernel} python3
      ```
      ```{jupyter-execute}
      print(6 * 7)
      ```
    gives: After `docusaurus-myst execute`, the code with "42" below it.
  jupyter-input jupyter-output: |
    ```{jupyter-input}
    print(6 * 7)
    ```
    ```{jupyter-output}
    42
    ```
  nb-exec-table:
    source: |
      :::{nb-exec-table}
      :::
    gives: After `docusaurus-myst execute`, a row for each page with code, with its status and times.

argparse:
  argparse:
    source: |
      :::{argparse}
      :ref: tides.cli.make_parser
      :prog: tides
      :::
    gives: After `docusaurus-myst execute`, the program's usage, and a section for each group of options.

click:
  click:
    source: |
      :::{click} tides.cli:main
      :prog: tides
      :::
    gives: After `docusaurus-myst execute`, a section with the command's help, usage and options.

programoutput:
  program-output:
    source: |
      :::{program-output} git --version
      :::
    gives: After `docusaurus-myst execute`, a block of code with what the command printed.

blocks:
  div rst-class compound: |
    :::{div} alert alert--info
    A box from two classes.
    :::

    :::{rst-class} text--right
    On the right.
    :::

    :::{compound}
    One thought,

    in two blocks.
    :::
  rubric centered: |
    :::{rubric} Small print
    :::

    :::{centered} No fishing
    :::
  hlist acks: |
    :::{hlist}
    :columns: 2
    - North
    - East
    - South
    - West
    :::

    :::{acks}
    - The crew
    :::
  line-block parsed-literal: |
    :::{line-block}
    Harbour Office
      1 Quay Street
    :::

    :::{parsed-literal}
    ferry book --seats *number*
    :::
  only raw: |
    :::{only} html
    Shown on the web.
    :::

    :::{only} latex
    Shown in print.
    :::

    :::{raw} html
    <p><mark>Plain HTML</mark></p>
    :::
  sectionauthor tabularcolumns: |
    :::{sectionauthor} Ann
    :::
    :::{tabularcolumns} |l|r|
    :::

    Only this sentence shows.
  todolist:
    source: |
      :::{todolist}
      :::
    gives: Nothing in the page, and a `not_supported` warning.

design:
  grid grid-item grid-item-card: |
    ::::{grid} 2
    :::{grid-item}
    A plain cell.
    :::
    :::{grid-item-card} A card
    In a cell.
    :::
    ::::
  card card-carousel: |
    ::::{card-carousel} 2
    :::{card} Heron
    Ferry
    ^^^
    Sails daily.
    +++
    40 seats
    :::
    :::{card} Tern
    :::
    :::{card} Gull
    :::
    ::::
  dropdown toggle: |
    :::{dropdown} What to bring
    :icon: briefcase
    A coat.
    :::

    :::{toggle}
    And a hat.
    :::
  button-link button-ref: |
    :::{button-link} https://example.org
    :color: primary
    Book now
    :::

    :::{button-ref} wave
    :color: primary
    :outline:
    See the wave
    :::
  article-info: |
    :::{article-info}
    :author: Ann
    :date: 1 May
    :read-time: 2 minutes
    :::
  _all-octicon:
    source: |
      :::{_all-octicon}
      :::
    gives: A table of several hundred icons, each beside its name.

navigation:
  toctree:
    source: |
      :::{toctree}
      :caption: Guides
      :maxdepth: 1

      install
      First trip <sailing>
      :::
    gives: Links to the two pages below the caption. With `sidebarItemsGenerator`, they are also below this page in the sidebar.
  tableofcontents:
    source: |
      :::{tableofcontents}
      :::
    gives: In a Jupyter Book, links to the pages below this one in `_toc.yml`.
  contents:
    source: |
      :::{contents} On this page
      :depth: 2
      :::
    gives: A box of links to the page's headings, as in [Cross-references](../writing/references.md#list-pages-and-sections).

canonical:
  terminal: |
    ```{terminal}
    :user: ann
    :host: quay

    ferry book

    Booked.
    ```
  config:option: |
    :::{config:option} deck.lights
    :shortdesc: Lights the deck
    :type: bool
    They come on at dusk.
    :::
  filtered-toctree:
    source: |
      :::{filtered-toctree}
      install
      :staff:rota
      :::
    gives: A toctree of both pages, or of the first alone when `tocFilterExclude` has `staff`.

citations:
  bibliography: |
    It is known {cite}`ref-tides`.

    :::{bibliography}
    :keyprefix: ref-
    :labelprefix: R
    :::
  footbibliography: |
    It is known.{footcite}`tides`

    :::{footbibliography}
    :::

design-elements:
  info-card: |
    ::::{info-card}
    :::{grid-item}
    :columns: 8
    The Heron
    :::
    :::{grid-item}
    :columns: 4
    40 seats
    :::
    ::::
  sd-table sd-row sd-item: |
    :::::{sd-table}
    :widths: 4 8
    ::::{sd-row}
    :::{sd-item}
    Heron
    :::
    :::{sd-item}
    Sails daily
    :::
    ::::
    :::::

embed:
  embed: |
    :::{embed} #wave
    :::

glossary:
  glossary: |
    :::{glossary}
    Berth
      A boat's place at the quay.
    :::

glue:
  glue glue:figure: |
    :::{glue} range
    :doc: ../writing/tide-notebook.ipynb
    :::

    :::{glue:figure} curve
    :doc: ../writing/tide-notebook.ipynb
    From the notebook.
    :::
  glue:math glue:md:
    source: |
      :::{glue:math} formula
      :label: fitted
      :::

      :::{glue:md} summary
      :::
    gives: In the notebook that glued these two values, a numbered equation and then the formatted text.

graphviz:
  graphviz digraph: |
    ```{graphviz}
    digraph { rankdir=LR; quay -> island }
    ```

    ```{digraph} back
    rankdir=LR; island -> quay
    ```

include:
  include: |
    :::{include} ../../reference/notice.md
    :::

indexes:
  index general-index module-index:
    source: |
      :::{index} single: tides; spring
      :::

      :::{general-index}
      :::

      :::{module-index}
      :::
    gives: The project's index by letter, where "spring" below "tides" links to the first line, and then its list of Python modules.

inheritance-diagram:
  inheritance-diagram: |
    :::{inheritance-diagram} tides.kinds
    :parts: 1
    :::

jsonschema:
  jsonschema: |
    ```{jsonschema}
    {
      "type": "object",
      "properties": {
        "seats": {"type": "integer"}
      }
    }
    ```

theorems:
  ? prf:theorem prf:proof prf:algorithm prf:assumption prf:axiom prf:conjecture prf:corollary
    prf:criterion prf:definition prf:example prf:lemma prf:notation prf:observation prf:property
    prf:proposition prf:remark
  : |
    :::{prf:theorem} Return
    :label: return
    Every ferry comes back.
    :::

    :::{prf:proof}
    See the timetable.
    :::
  exercise solution exercise-end: |
    :::{exercise-start}
    :label: count-boats
    :::
    Count the boats.
    :::{exercise-end}
    :::

    :::{solution} count-boats
    There are three.
    :::

lesson:
  objectives questions prerequisites demo type-along homework discussion instructor-note keypoints callout checklist testimonial output:
    |
    :::{objectives}
    - Tie a bowline.
    :::

    :::{keypoints} Remember
    - Leave a long tail.
    :::
  exercise solution exerciselist:
    source: |
      ::::{exercise} Knots
      Tie a bowline.
      :::{solution}
      Start with a loop.
      :::
      ::::

      :::{exerciselist}
      :::
    gives: With `sphinx_lesson` in `sphinxExtensions`, a box with its solution folded away, and then a copy of every exercise in the project.

maths:
  math: |
    ```{math}
    :label: speed
    v = \frac{d}{t}
    ```

meta:
  meta:
    source: |
      :::{meta}
      :keywords: ferry, tides
      :::
    gives: Nothing in the text, and a `<meta name="keywords">` tag in the page's head.

mystmd:
  myst: |
    :::{myst}
    Some **bold** text.
    :::
  iframe:
    source: |
      :::{iframe} https://example.org/map
      :width: 100%
      The harbour.
      :::
    gives: That page in a frame, as a numbered figure.
  anywidget:
    source: |
      :::{anywidget} counter.mjs
      {"count": 0}
      :::
    gives: Whatever the module's `render` function draws, with `count` in its model.
  raw:latex: |
    :::{raw:latex}
    \newpage
    :::

    Only this sentence shows.

nbsphinx:
  nbinfo nbwarning: |
    :::{nbinfo}
    The data are invented.
    :::

    :::{nbwarning}
    Do not sail by them.
    :::
  nbgallery nblinkgallery:
    source: |
      :::{nbgallery}
      spring-tides
      neap-tides
      :::
    gives: In an nbsphinx project, a card for each notebook with its title and a picture from its outputs.

release-notes:
  release-notes:
    source: |
      :::{release-notes} releases
      :::
    gives: The text of `releases/1.2.1.md` and then of `releases/1.2.0.md`, under the heading "Version 1.2", and so on for older versions.

stepper:
  stepper:
    source: |
      :::{stepper}
      ## Read the gauge

      Note the height.

      ## Look up the tide

      Compare it with the table.
      :::
    gives: A numbered list of two steps, each with its heading and text.

subfigure:
  subfigure: |
    :::{subfigure} AB
    :subcaptions: below
    :gap: 1em

    ![Monday](../img/tide.svg)

    ![Tuesday](../img/tide.svg)

    Two days.
    :::

tabs:
  tab-set tab-item: |
    ::::{tab-set}
    :::{tab-item} Summer
    Every hour.
    :::
    :::{tab-item} Winter
    Twice a day.
    :::
    ::::
  tab-set-code: |
    :::{tab-set-code}
    ```python
    sail()
    ```
    ```js
    await sail();
    ```
    :::
  tabs tab group-tab code-tab: |
    ::::{tabs}
    :::{tab} By foot
    Take the steps.
    :::
    :::{group-tab} By car
    Take the ramp.
    :::
    :::{code-tab} python
    board()
    :::
    ::::

text-roles:
  role: |
    :::{role} late(strong)
    :class: text--danger
    :::

    The boat is {late}`delayed`.

towncrier:
  towncrier-draft-entries:
    source: |
      :::{towncrier-draft-entries}
      Next release
      :::
    gives: In a repository that uses towncrier, a section "Next release" with the text of each fragment under its kind.

video:
  video:
    source: |
      :::{video} crossing.mp4
      :muted:
      :::
    gives: The browser's player with that file, which is published with the site.
  youtube vimeo peertube:
    source: |
      :::{youtube} VIDEO_ID
      :privacy_mode:
      :::
    gives: That service's player, which the reader's browser loads from the service.
