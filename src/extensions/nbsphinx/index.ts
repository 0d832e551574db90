/** Projects that use nbsphinx, whose notebooks have Jupyter's Markdown and raw cells of reStructuredText. */
import type {Settings} from '../../base/declarations.js';
import {element} from '../../base/tree/build.js';
import {defineDirective, defineExtension} from '../../core/extension/index.js';
import {admonitions} from '../admonitions/index.js';
import {navigation, toctreeOf, toctreeOptions} from '../navigation/index.js';
import {notebooks} from '../notebooks/index.js';
import {rst} from '../rst/index.js';
import {staticFiles} from '../static-files/index.js';
import {alert} from './alerts.js';
import {readCell} from './cells.js';
import {fillGalleries, galleryOf, thumbnailOf} from './gallery.js';
import {finishNotebook, nameOf} from './page.js';
import {settings} from './settings.js';

const gallery = (name: string, description: string) =>
  defineDirective({
    name,
    description,
    options: toctreeOptions,
    body: 'text',
    run: (directive, context) =>
      element('div', {}, galleryOf(toctreeOf(directive, context), name === 'nblinkgallery')),
  });

const box = (name: string, kind: string) =>
  defineDirective({
    name,
    description: `The same as \`${kind}\`.`,
    run: ({parseBody}) => alert(kind, parseBody()),
  });

/** The nearest that our syntax comes to Pandoc's Markdown, with which nbsphinx reads a cell. */
const jupyterMarkdown: Partial<Settings> = {
  enableExtensions: ['amsmath', 'deflist', 'dollarmath', 'strikethrough', 'tasklist'],
  disableSyntax: ['myst_block_break', 'myst_line_comment', 'myst_role', 'myst_target'],
  dmathAllowDigits: false,
  dmathAllowSpace: false,
  dmathDoubleInline: true,
  htmlScaledImageLink: false,
};

export const nbsphinx = defineExtension({
  name: 'nbsphinx',
  title: 'nbsphinx',
  needs: [admonitions, navigation, notebooks, rst, staticFiles],
  settings,
  enabled: ({sphinxExtensions: names}) =>
    !!names?.includes('nbsphinx') && !names.includes('myst_nb'),
  pageSettings: (_, format) => (format?.hasCells ? jupyterMarkdown : {}),
  directives: [
    gallery('nbgallery', "A toctree that shows each page with a picture from the page's outputs."),
    gallery(
      'nblinkgallery',
      'The same pictures and links, which do not put the pages below this one.',
    ),
    box('nbinfo', 'note'),
    box('nbwarning', 'warning'),
  ],
  notebooks: {readCell, finishNotebook},
  queries: ['mystGallery'],
  collect: (_, context) => thumbnailOf(nameOf(context), context),
  resolve: fillGalleries,
});
