/** Notebooks that jupytext keeps as Markdown, R Markdown or scripts. */
import type {Declared} from '../../base/declarations.js';
import {asRecord, asString, isRecord} from '../../base/settings/data.js';
import {mapOf, string} from '../../base/settings/kinds.js';
import {siteSetting} from '../../base/settings/setting.js';
import {defineExtension, type Format} from '../../core/extension/index.js';
import {notebooks, openCells} from '../notebooks/index.js';
import {readJupytext} from './read.js';

/** Sphinx names a Python function and its arguments. Any other than jupytext's is refused with a warning. */
function formatsOf(given: unknown): unknown {
  if (!isRecord(given)) return given;
  const entries = Object.entries(given).map(([suffix, value]) => {
    const [reader, options] = [value].flat();
    const isJupytext = asString(reader)?.startsWith('jupytext.');
    return [suffix, isJupytext ? (asString(asRecord(options).fmt) ?? '') : [value]];
  });
  return Object.fromEntries(entries);
}

const settings = {
  nbCustomFormats: siteSetting(
    mapOf(string),
    {},
    'The suffixes of files that are notebooks, each with its format in jupytext: `{".py": "py:percent"}`.',
    {sphinx: ['nbsphinx_custom_formats', 'nb_custom_formats'], convert: formatsOf},
  ),
};

declare module '../../base/declarations.js' {
  interface DeclaredSettings extends Declared<typeof settings> {}
}

const formatOf = (suffix: string, name: string): Format => ({
  suffixes: [suffix.replace(/^\./, '')],
  hasCells: true,
  downloadable: suffix !== '.md',
  open: (source, warn) => openCells(readJupytext(source, name, warn)),
});

export const jupytext = defineExtension({
  name: 'jupytext',
  needs: [notebooks],
  settings,
  // A MyST notebook is a Markdown page like any other.
  formatsFrom: ({nbCustomFormats}) =>
    Object.entries(nbCustomFormats).flatMap(([suffix, name]) =>
      /myst/.test(name) && suffix === '.md' ? [] : formatOf(suffix, name),
    ),
});
