/** MathJax, an optional peer, for what KaTeX cannot set. It gives SVG that needs no style sheet. */
import type {LiteElement} from 'mathjax-full/js/adaptors/lite/Element.js';
import type {LiteAdaptor} from 'mathjax-full/js/adaptors/liteAdaptor.js';
import type {MmlNode} from 'mathjax-full/js/core/MmlTree/MmlNode.js';
import {requireHere} from '../../base/files/libraries.js';
import {capitalized} from '../../base/tree/names.js';
import {replaceDefinitions, type Definition} from './definitions.js';
import {isSafeUrl} from './text.js';

type Library = typeof import('mathjax-full/js/adaptors/liteAdaptor.js') &
  typeof import('mathjax-full/js/core/MathItem.js') &
  typeof import('mathjax-full/js/core/MmlTree/SerializedMmlVisitor.js') &
  typeof import('mathjax-full/js/handlers/html/HTMLDocument.js') &
  typeof import('mathjax-full/js/input/tex.js') &
  typeof import('mathjax-full/js/output/svg.js');

const modules = `adaptors/liteAdaptor core/MathItem core/MmlTree/SerializedMmlVisitor
  handlers/html/HTMLDocument input/tex input/tex/AllPackages output/svg`.split(/\s+/);

export function hasMathjax(): boolean {
  try {
    return Boolean(requireHere.resolve('mathjax-full/js/mathjax.js'));
  } catch {
    return false;
  }
}

let loaded: Library | undefined;
const library = (): Library =>
  (loaded ??= Object.assign(
    {},
    ...modules.map((name): unknown => requireHere(`mathjax-full/js/${name}.js`)),
  ) as Library);

/** Those that MathJax loads by itself in a browser, and those that only add commands. */
const usualPackages = `base ams newcommand action amscd bbox boldsymbol braket bussproofs cancel
  cases centernot color empheq enclose extpfeil gensymb html mathtools mhchem textcomp textmacros
  unicode upgreek verb`.split(/\s+/);

/** These change what other commands mean, so a page has to ask for them. */
export const packagesOnRequest = ['colortbl', 'colorv2', 'physics'];

/** Commands of KaTeX that writers use, and that would otherwise fail in a formula that it refuses. */
const standIns = String.raw`\let\bm=\boldsymbol \def\R{\mathbb{R}} \def\N{\mathbb{N}} \def\Z{\mathbb{Z}}`;

/** Sets on each element what MathJax's style sheet would. */
function applyStyles(node: LiteElement, adaptor: LiteAdaptor): void {
  const set = (name: string, value: string): void => adaptor.setAttribute(node, name, value);
  if (node.kind === 'svg') adaptor.setStyle(node, 'overflow', 'visible');
  if (adaptor.hasAttribute(node, 'data-line') || adaptor.hasAttribute(node, 'data-frame')) {
    set('stroke-width', '70');
    set('fill', 'none');
  }
  if (adaptor.hasClass(node, 'mjx-dashed')) set('stroke-dasharray', '140');
  if (adaptor.hasClass(node, 'mjx-dotted')) {
    set('stroke-dasharray', '0,140');
    set('stroke-linecap', 'round');
  }
  for (const child of node.children) if ('children' in child) applyStyles(child, adaptor);
}

/** Removes links that could run code, and the ids of tags, which may repeat in a page. */
function tidy(root: MmlNode): void {
  root.walkTree((node) => {
    const given = (node as MmlNode).attributes?.getAllAttributes() ?? {};
    if (given.href && !isSafeUrl(String(given.href))) delete given.href;
    if (String(given.id).startsWith('mjx-eqn')) delete given.id;
  });
}

const unseen = 'position:absolute;width:1px;height:1px;overflow:hidden;clip-path:inset(50%)';

export interface Mathjax {
  define(definitions: Definition[]): void;
  /** `source` is the writer's TeX, escaped for an attribute. */
  set(tex: string, display: boolean, source: string): string;
}

/** A MathJax that knows no page's macros yet. `asked` are some of `packagesOnRequest`. */
export function createMathjax(asked: string[]): Mathjax {
  const {liteAdaptor, HTMLDocument, SerializedMmlVisitor, STATE, SVG, TeX} = library();
  for (const name of asked) {
    const file = name === 'colorv2' ? 'ColorV2' : capitalized(name);
    requireHere(`mathjax-full/js/input/tex/${name}/${file}Configuration.js`);
  }
  const adaptor = liteAdaptor();
  const input = new TeX({
    packages: [...usualPackages, ...asked],
    formatError(_: unknown, error: {message: string}) {
      throw new Error(error.message);
    },
  });
  let mathml = '';
  input.postFilters.add(({data: {root}}: {data: {root: MmlNode}}) => {
    tidy(root);
    mathml = new SerializedMmlVisitor().visitTree(root).replace(/>\n\s*</g, '><');
  });
  const document = new HTMLDocument(adaptor.parse('', 'text/html'), adaptor, {
    InputJax: input,
    OutputJax: new SVG({fontCache: 'none'}),
  });

  /** Without `textmacros`, which is how MathJax 3 comes, any command in text is shown as written. */
  const convert = (tex: string, display: boolean): LiteElement => {
    const {options} = input.parseOptions;
    const {internalMath} = options;
    try {
      return document.convert(tex, {display}) as LiteElement;
    } catch (error) {
      if (!/\\(?:text|[mhf]box)/.test(tex)) throw error;
      options.internalMath = null;
      return document.convert(tex, {display}) as LiteElement;
    } finally {
      options.internalMath = internalMath;
    }
  };

  convert(standIns, false);
  return {
    define(definitions) {
      for (const {mathjax} of definitions) {
        try {
          // It is only parsed, since drawing nothing takes MathJax much longer.
          if (mathjax) document.convert(mathjax, {display: false, end: STATE.CONVERT});
        } catch {
          // The formulas that use what it defines report it.
        }
      }
    },
    set(tex, display, source) {
      const known = replaceDefinitions(tex, ({mathjax}) => mathjax);
      const svg = adaptor.firstChild(convert(known, display)) as LiteElement;
      applyStyles(svg, adaptor);
      adaptor.setAttribute(svg, 'aria-hidden', 'true');
      adaptor.removeAttribute(svg, 'role');
      const layout = `position:relative${display ? ';display:block;text-align:center' : ''}`;
      return (
        `<span class="myst-mathjax" data-tex="${source}" style="${layout}">` +
        `${adaptor.outerHTML(svg)}<span style="${unseen}">${mathml}</span></span>`
      );
    },
  };
}
