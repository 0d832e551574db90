import type {RenderOptions} from '@viz-js/viz';
import type {Settings} from '../../base/declarations.js';
import {classNames, code, element, paragraph, type Children} from '../../base/tree/build.js';
import type {Content, Inline, Props} from '../../base/tree/nodes.js';
import {messageOf} from '../../base/warnings/types.js';
import type {Context} from '../../core/extension/index.js';
import {figure} from '../figures/index.js';
import {areasOf, sizeOf} from './areas.js';
import {draw, enginePackage} from './engine.js';

export interface Graph {
  dot: string;
  alt: string;
  caption: Inline[];
  align?: string;
  /** The program that lays it out, such as `neato`. */
  layout?: string;
  /** Makes the link of a node from its `URL`. By default that is read as a Markdown link's would be. */
  linkTo?(url: string, text: Children, props: Props): Inline;
}

/** What `dot`'s arguments `-G`, `-N`, `-E` and `-K` say. */
function optionsOf({layout}: Graph, {graphvizDot, graphvizDotArgs}: Settings): RenderOptions {
  const given = (flag: string): string[] =>
    graphvizDotArgs.filter((one) => one.startsWith(flag)).map((one) => one.slice(flag.length));
  const attributes = (flag: string): Record<string, string> =>
    Object.fromEntries(
      given(flag).map((one) => {
        const [name = '', ...value] = one.split('=');
        return [name, value.join('=').replace(/^(["'])(.*)\1$/, '$2') || 'true'];
      }),
    );
  // The setting may be the whole path of a program.
  const program = (layout ?? graphvizDot).replace(/^.*[\\/]|\.exe$/g, '');
  return {
    engine: given('-K').at(-1) ?? program,
    graphAttributes: attributes('-G'),
    nodeAttributes: attributes('-N'),
    edgeAttributes: attributes('-E'),
  };
}

function picture(graph: Graph, context: Context): Content | undefined {
  const [engine] = context.findPackages([enginePackage], 'a Graphviz graph') ?? [];
  if (!engine) return undefined;
  try {
    const drawing = draw(graph.dot, optionsOf(graph, context.settings), engine.folder);
    const url = `data:image/svg+xml;base64,${Buffer.from(drawing.svg).toString('base64')}`;
    const links = areasOf(drawing).map(({url, title, style}) =>
      (graph.linkTo ?? context.link)(url, element('span', {}, title), {title, style}),
    );
    const image = context.image(url, {alt: graph.alt, ...sizeOf(drawing)});
    const className = classNames('myst-graph', graph.align && `align-${graph.align}`);
    return element('div', {className}, [image, links]);
  } catch (error) {
    context.warn('graphviz', `the graph cannot be drawn: ${messageOf(error)}`);
    return undefined;
  }
}

/** A graph that cannot be drawn is shown as its source. With a caption, it is a numbered figure. */
export function graphNode(graph: Graph, context: Context): Content {
  const {dot, caption, align} = graph;
  const isFigure = caption.length > 0;
  const shown =
    picture(isFigure ? {...graph, align: undefined} : graph, context) ?? code(dot.trim(), 'dot');
  return isFigure ? figure(shown, [paragraph(caption)], {align}) : shown;
}
