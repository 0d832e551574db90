# The examples of the roles, in the form that directives.yml describes. Most of their targets are in the
# examples of that file.

references:
  ref doc any: |
    {ref}`wave`, {ref}`my words <wave>`,
    {doc}`../tutorial` and {any}`dock.moor`
  numref eq: |
    {numref}`wave`, {numref}`Plate %s <wave>`
    and {eq}`speed`
  term option envvar confval token keyword: |
    {term}`berth`, {option}`ferry --seats`,
    {envvar}`FERRY_HOME`, {confval}`lifeboats`,
    {token}`trip` and {keyword}`wave`
  download: |
    {download}`The picture <../img/tide.svg>`

domains:
  py:func py:mod py:deco py:data py:const py:class py:exc py:meth py:attr py:type py:obj: |
    {py:mod}`dock`, {py:func}`dock.moor`,
    {py:deco}`dock.logged`, {py:data}`dock.BERTHS`,
    {py:const}`dock.BERTHS`, {py:class}`dock.Berth`,
    {py:exc}`dock.Full`, {py:meth}`~dock.Berth.clear`,
    {py:attr}`~dock.Berth.length`,
    {py:type}`dock.Metres` and {py:obj}`dock.tie`
  js:func js:mod js:meth js:class js:data js:attr: |
    {js:mod}`quay`, {js:func}`quay.book`,
    {js:class}`quay.Ticket`, {js:data}`quay.fares`,
    {js:meth}`~quay.Ticket.cancel` and
    {js:attr}`~quay.Ticket.price`
  c:func c:macro c:member c:data c:var c:struct c:union c:enum c:enumerator c:type: |
    {c:func}`sound`, {c:macro}`MAX_DEPTH`,
    {c:struct}`buoy`, {c:member}`buoy.number`
    and {c:enum}`side`
  cpp:class cpp:struct cpp:func cpp:member cpp:var cpp:type cpp:concept cpp:union cpp:enum cpp:enumerator cpp:any:
    |
    {cpp:class}`Hull`, {cpp:func}`Hull::speed`,
    {cpp:member}`Hull::masts`, {cpp:enum}`Rig`
    and {cpp:any}`Rig::Sloop`
  c:expr c:texpr cpp:expr cpp:texpr: |
    {c:expr}`sound(3)`, {c:texpr}`MAX_DEPTH / 2`,
    {cpp:expr}`const Hull&` and {cpp:texpr}`Hull*`
  rst:dir rst:role: |
    {rst:dir}`chart` and {rst:role}`knots`

autosummary:
  autolink: |
    {autolink}`tides.Harbour` and {autolink}`moon`

notebooks:
  nb-download: |
    {nb-download}`The notebook <../writing/tide-notebook.ipynb>`

execution:
  eval:
    source: |
      That makes {eval}`6 * 7` seats.
    gives: After `docusaurus-myst execute`, "That makes 42 seats."

design:
  bdg bdg-link bdg-ref button: |
    {bdg-success}`new` {bdg-primary-line}`beta`
    {bdg-link-info}`Home <https://example.org>`
    {bdg-ref-warning}`wave`

    {button}`Book <https://example.org>`
  octicon material-regular fa: |
    {octicon}`rocket;2em`
    {material-regular}`sailing;2em`
    {fas}`anchor`

canonical:
  spellexception none: |
    The {spellexception}`fo'c'sle`
    {none}`check this` is forward.
  literalref config:option: |
    {literalref}`wave.svg <wave>` and
    {config:option}`deck.lights`

citations:
  cite cite:p cite:t: |
    {cite}`tides`, {cite:p}`{see}tides{p. 4}`
    and {cite:t}`tides`
  cite:author cite:year cite:label cite:empty: |
    {cite:author}`tides`, {cite:year}`tides`
    and {cite:label}`tides`{cite:empty}`tides`
  cite:pandoc: |
    {cite:pandoc}`[see @tides, p. 2]`
  footcite footcite:t: |
    It is known,{footcite}`tides`
    as {footcite:t}`tides` shows.

design-elements:
  tag-primary: |
    {tag-primary}`ferry` {tags-info}`sea, boats`
  hyper: |
    {hyper}`https://example.org` and
    {hyper-open}`https://example.org`

glue:
  glue glue:text: |
    {glue}`../writing/tide-notebook.ipynb::range`, or
    {glue:text}`../writing/tide-notebook.ipynb::range:.0f`
  glue:md:
    source: |
      The fit is {glue:md}`verdict`.
    gives: In the notebook that glued the Markdown `**good**` under that key, "The fit is **good**."

indexes:
  index: |
    A {index}`neap tide` is listed in the index.

issues:
  issue pr commit user pypi: |
    {issue}`12`, {pr}`20`, {commit}`0123456789ab`,
    {user}`example` and {pypi}`sphinx`

theorems:
  prf:ref: |
    See {prf:ref}`return`.

maths:
  math: |
    The area is {math}`\pi r^2`.

mystmd:
  span: |
    {span}`Some *Markdown*`
  chem si: |
    {chem}`H2O` at {si}`3 <\meter\per\second>`
  raw:latex: |
    Nothing shows here: {raw:latex}`\newpage`

text-roles:
  sub sup: |
    H{sub}`2`O and m{sup}`3`
  emphasis strong del u sc: |
    {emphasis}`calm`, {strong}`rough`, {del}`sunk`,
    {u}`afloat` and {sc}`Heron`
  title-reference dfn abbr: |
    In {title-reference}`Tides`, the {dfn}`ebb`
    sets the {abbr}`ETA (estimated time of arrival)`.
  code file samp: |
    {code}`sail()`, {file}`/home/{user}`
    and {samp}`book {seats}`
  command program makevar mailheader mimetype newsgroup: |
    {command}`ls`, {program}`ferry`, {makevar}`CC`,
    {mailheader}`Subject`, {mimetype}`text/html`
    and {newsgroup}`rec.boats`
  kbd guilabel menuselection: |
    {kbd}`Ctrl+O`, {guilabel}`&Open` or
    {menuselection}`File --> Open`
  pep rfc cve cwe manpage: |
    {pep}`8`, {rfc}`2324`, {cve}`2020-10735`,
    {cwe}`787` and {manpage}`ls(1)`
  raw: |
    :::{role} html(raw)
    :format: html
    :::

    A line{html}`<br>`break
