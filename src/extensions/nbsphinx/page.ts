/** What nbsphinx adds to a notebook as a whole. */
import {pathFrom} from '../../base/files/paths.js';
import {Templates} from '../../base/templates/index.js';
import type {Content} from '../../base/tree/nodes.js';
import {plainText} from '../../base/tree/walk.js';
import {messageOf} from '../../base/warnings/types.js';
import type {Context} from '../../core/extension/index.js';
import {hasScript, htmlOutput} from '../notebooks/index.js';

const pathOf = ({folder, file}: Context): string => pathFrom(folder.root, file);

export const nameOf = (context: Context): string => pathOf(context).replace(/\.[^./]+$/, '');

function fromTemplate(name: 'nbsphinxProlog' | 'nbsphinxEpilog', context: Context): Content[] {
  const {[name]: template, project, version, release} = context.settings;
  if (!template) return [];
  const env = {
    docname: nameOf(context),
    doc2path: () => pathOf(context),
    config: {project, version, release},
  };
  let text;
  try {
    const source = {value: template, file: context.file, line: 1};
    const templates = new Templates({
      load: (wanted) => (wanted === name ? source : undefined),
      // Templates use nbconvert's filter only for their LaTeX, which a site leaves out.
      filters: {escape_latex: (value) => value},
    });
    text = templates.render(name, {env}) ?? '';
  } catch (error) {
    context.warn('settings', `"${name}" cannot be filled in, and is left out: ${messageOf(error)}`);
    return [];
  }
  // The template in nbsphinx's manual has a script that changes the page, which must wait for React.
  return context
    .parseBlocks(text, {markup: 'rst', fixedLine: 1})
    .flatMap((node) =>
      node.type === 'html' && hasScript(node.value)
        ? htmlOutput(node.value, () => [], context)
        : node,
    );
}

/** Jupyter's id for a heading is its text with hyphens for spaces. nbsphinx also makes a label of it. */
function withHeadingLabels(content: Content[], context: Context): Content[] {
  const page = `/${pathOf(context)}`;
  const seen = new Set<string>();
  return content.flatMap((node) => {
    const id = node.type === 'heading' ? plainText(node.children).trim().replaceAll(' ', '-') : '';
    if (!id || seen.has(id.toLowerCase())) return node;
    const labels = [
      context.target(`${page}#${id}`, {id}),
      ...(seen.size === 0 ? [context.target(page, {id})] : []),
    ];
    seen.add(id.toLowerCase());
    return [...labels, node];
  });
}

export function finishNotebook(cells: Content[], context: Context): Content[] {
  const content = withHeadingLabels(cells, context);
  // The prolog goes below the title, since Docusaurus takes only a heading that comes first for one.
  const below = content.findIndex((node) => node.type === 'heading' && node.depth === 1) + 1;
  return [
    ...content.slice(0, below),
    ...fromTemplate('nbsphinxProlog', context),
    ...content.slice(below),
    ...fromTemplate('nbsphinxEpilog', context),
  ];
}
