/** mystmd's `embed` and `![](#label)`, which show a copy of a labelled part of the project. */
import type {Root} from 'mdast';
import {asString} from '../../base/settings/data.js';
import {normalizeLabel} from '../../base/tree/names.js';
import {copyOf, defineExtension, type Context} from '../../core/extension/index.js';
import {figures} from '../figures/index.js';
import {notebooks} from '../notebooks/index.js';
import {embedDirective, embedImages} from './page.js';
import {copyTargets, type Collected} from './resolve.js';

function collect(_: Root, context: Context): Collected | undefined {
  const {frontMatter} = context;
  const label = context.settings.imagesMayBeLabels ? asString(frontMatter.label) : undefined;
  const cells = [...(context.state.notebook?.removed ?? [])].map(([name, {children}]) => [
    normalizeLabel(name),
    copyOf(children, context),
  ]);
  if (!label && cells.length === 0) return undefined;
  return {pageLabel: label && normalizeLabel(label), removedCells: Object.fromEntries(cells)};
}

export const embed = defineExtension({
  name: 'embed',
  title: 'Embedding',
  needs: [figures, notebooks],
  directives: [embedDirective],
  transforms: {add: embedImages},
  queries: ['mystEmbed'],
  collect,
  resolve: copyTargets,
});
