/** The cells of a text notebook, which stores no outputs. */
import path from 'node:path';
import {
  defineDirective,
  defineRole,
  type Context,
  type Directive,
} from '../../core/extension/index.js';
import {cellBreak} from './blocks.js';
import {kernelLanguage, readMapping, type Metadata} from './cell-options.js';
import {codeCellNodes, rawCellNodes} from './cell.js';

/** Declared so that they are left to the cell, which may be removed or make a figure. */
const options = {label: 'text', name: 'text', class: 'text'} as const;

function metadataOf(
  {optionText, rawOptions}: Directive<typeof options>,
  context: Context,
): Metadata {
  if (!optionText.value.trim()) return rawOptions;
  const {data, fault, ...origin} = readMapping(optionText);
  // mystmd takes each value as text, so a caption may have a colon in it.
  if (fault && context.settings.cellOptionsAreYaml) {
    context.warn('directive_option', `the options are not valid YAML: ${fault}`, origin);
  }
  const tags = rawOptions.tags?.replace(/[[\]"']/g, '');
  return {...rawOptions, tags, ...data};
}

export const codeCell = defineDirective({
  name: 'code-cell',
  description:
    "A notebook's code cell, which `docusaurus-myst execute` runs. Its options are the cell's metadata.",
  argument: {description: "The language; by default that of the page's `kernelspec`."},
  options,
  otherOptions: 'yaml',
  body: 'text',
  run(directive, context) {
    const metadata = metadataOf(directive, context);
    const language = directive.argument || kernelLanguage(context.frontMatter);
    const loaded = typeof metadata.load === 'string' ? context.readFile(metadata.load) : undefined;
    const cell = codeCellNodes({
      source: loaded ?? directive.body,
      language,
      metadata,
      outputs: [],
      context,
    });
    return [context.parents.length === 0 && cellBreak(), cell];
  },
});

export const rawCell = defineDirective({
  name: 'raw-cell',
  description: "A notebook's raw cell, which is shown when its `format` is `text/html`.",
  options,
  otherOptions: 'yaml',
  body: 'text',
  run: (directive, context) => [
    context.parents.length === 0 && cellBreak(),
    rawCellNodes(directive.body.value, metadataOf(directive, context)),
  ],
});

/** MyST-NB names every notebook by `.ipynb`, even one that is kept as text. */
function notebookFile(name: string, {file, folder}: Context): string {
  const exists = (one: string): boolean =>
    !!folder.gate.find(path.join(one.startsWith('/') ? folder.root : path.dirname(file), one));
  return [name, name.replace(/\.ipynb$/, '.md')].find(exists) ?? name;
}

export const nbDownload = defineRole({
  name: 'nb-download',
  description: "A link that downloads a notebook's file, as it is in the project.",
  run: ({title, target}, context) => context.download(notebookFile(target, context), title),
});
