/** What of a project will not carry over to its new site. */
import path from 'node:path';
import {pathFrom} from '../../../base/files/paths.js';
import {quoted} from '../../../base/tree/names.js';
import {builtIn} from '../../registry.js';
import {imageOf} from './files.js';
import {planRedirects} from './redirects.js';
import type {Survey} from './survey.js';

/** Sphinx extensions whose work the plugin, Docusaurus or the new site's config does. */
const covered = new Set(
  `myst_parser myst_nb jupyter_book sphinx_design sphinx_tabs.tabs sphinx_inline_tabs
  sphinx_togglebutton sphinx_copybutton sphinx_external_toc sphinx_exercise sphinx_proof
  sphinx_sitemap sphinxcontrib.bibtex sphinxcontrib.mermaid sphinxcontrib.jquery sphinxext.opengraph
  sphinxext.rediraffe sphinx_rerediraffe sphinx_reredirects
  notfound.extension sphinx.ext.autosectionlabel sphinx.ext.doctest
  sphinx.ext.duration sphinx.ext.extlinks sphinx.ext.imgmath sphinx.ext.intersphinx
  sphinx.ext.viewcode sphinx.ext.linkcode
  sphinx.ext.mathjax sphinx.ext.todo sphinx.ext.autodoc sphinx.ext.autodoc.typehints
  sphinx_autodoc_typehints sphinx.ext.napoleon sphinx.ext.autosummary sphinx.ext.apidoc numpydoc
  autoapi.extension autodoc2 jupyter_sphinx sphinxcontrib.programoutput sphinx_click sphinx_click.ext
  sphinxarg.ext nbsphinx sphinx-jsonschema sphinx_terminal sphinx_roles sphinx_youtube_links
  sphinxcontrib.apidoc sphinxcontrib.towncrier.ext sphinx.ext.graphviz sphinx.ext.inheritance_diagram
  autodoc_traits scanpydoc.release_notes`.split(/\s+/),
);

const readsPython = /autodoc|autosummary|autoapi|napoleon|numpydoc/;

const someOf = (names: string[]): string =>
  names.length > 8 ? `${quoted(names.slice(0, 6))} and ${names.length - 6} more` : quoted(names);

/** Whether naming this Sphinx extension switches on one of ours. */
function enablesOneOfOurs(name: string): boolean {
  const countWith = (one: string): number =>
    builtIn.enabledBy(builtIn.schema.layer({sphinxExtensions: [one]})).list.length;
  return countWith(name) > countWith('myst_parser');
}

/** Settings for the outputs other than HTML, and for Sphinx's own checks. */
const forOtherBuilders =
  /^(latex|man|texinfo|epub|htmlhelp|linkcheck|spelling|coverage|doctest)[_.]/;

function unreadSettings({project}: Survey): string[] {
  // The theme has a line of its own, and every heading has an anchor in any case.
  const unread = [...new Set(project?.unread)].filter(
    (name) => !/^html_(theme|sidebars)|^myst_heading_anchors$/.test(name),
  );
  const others = unread.filter((name) => forOtherBuilders.test(name));
  const html = unread.filter((name) => !others.includes(name));
  return [
    ...(html.length > 0 ? [`These settings, which have no effect here: ${quoted(html)}.`] : []),
    ...(others.length > 0
      ? [`Other outputs and checks, with their settings: ${someOf(others)}.`]
      : []),
  ];
}

function lostImages(found: Survey): string[] {
  return (['logo', 'favicon'] as const).flatMap((role) => {
    const name = found.project?.site[role];
    return name && !imageOf(found, role)
      ? `The ${role} "${name}", which is not an image file in the project.`
      : [];
  });
}

function lostExtraFiles({project, docsDir}: Survey): string[] {
  const entries = project?.settings.htmlExtraPath ?? [];
  const names = entries.map((entry) => pathFrom(docsDir, path.resolve(docsDir, entry)));
  return names.length > 0
    ? [
        `The URLs of ${someOf(names)}, from "html_extra_path": copy those files to the site's "static" folder.`,
      ]
    : [];
}

export function lossesOf(found: Survey): string[] {
  const {project, leftOut} = found;
  const extensions =
    project?.extensions.filter((name) => !covered.has(name) && !enablesOneOfOurs(name)) ?? [];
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
    ...Object.entries(planRedirects(found).lost).map(
      ([reason, names]) => `The redirects from ${someOf(names)}, as ${reason}.`,
    ),
    ...lostImages(found),
    ...lostExtraFiles(found),
    ...unreadSettings(found),
  ];
  return lines.filter((line) => typeof line === 'string');
}
