/** What of a project will not carry over to its new site. */
import {quoted} from '../../../base/tree/names.js';
import {formatWarning} from '../../../base/warnings/report.js';
import type {Survey} from './survey.js';

/** Sphinx extensions whose work the plugin, Docusaurus or the new site's config does. */
const covered = new Set(
  `myst_parser myst_nb jupyter_book sphinx_design sphinx_tabs.tabs sphinx_inline_tabs
  sphinx_togglebutton sphinx_copybutton sphinx_external_toc sphinx_exercise sphinx_proof
  sphinx_sitemap sphinxcontrib.bibtex sphinxcontrib.mermaid sphinxcontrib.jquery sphinxext.opengraph
  sphinxext.rediraffe notfound.extension sphinx.ext.autosectionlabel sphinx.ext.doctest
  sphinx.ext.duration sphinx.ext.extlinks sphinx.ext.imgmath sphinx.ext.intersphinx
  sphinx.ext.mathjax sphinx.ext.todo sphinx.ext.autodoc sphinx.ext.autodoc.typehints
  sphinx_autodoc_typehints sphinx.ext.napoleon sphinx.ext.autosummary sphinx.ext.apidoc numpydoc
  autoapi.extension autodoc2 jupyter_sphinx sphinxcontrib.programoutput sphinx_click sphinx_click.ext
  sphinxarg.ext nbsphinx`.split(/\s+/),
);

const readsPython = /autodoc|autosummary|autoapi|napoleon|numpydoc|viewcode|linkcode/;

export function lossesOf({project, leftOut}: Survey): string[] {
  const extensions = project?.extensions.filter((name) => !covered.has(name)) ?? [];
  const api = extensions.filter((name) => readsPython.test(name));
  const others = extensions.filter((name) => !readsPython.test(name));
  const lines = [
    project && 'The theme, with its templates, styles, scripts and search.',
    project?.tool === 'mystmd' && "mystmd's short URLs: a page's URL now has its folders.",
    api.length > 0 &&
      `API pages made by ${quoted(api)}, which need Python: keep them in Sphinx, and link to them through their inventory.`,
    others.length > 0 &&
      `What ${quoted(others)} ${others.length > 1 ? 'add' : 'adds'}. The plugin's "directives" and "roles" options take your own.`,
    ...leftOut.map(([file, reason]) => `The page "${file}", as ${reason}.`),
    ...(project?.warnings ?? []).map((warning) => formatWarning(warning)),
  ];
  return lines.filter((line) => typeof line === 'string');
}
