/** A formula with its targets and numbers, typeset while the page is read so that faults have a line. */
import type {Settings} from '../../base/declarations.js';
import {limits} from '../../base/settings/limits.js';
import {element, subject, text} from '../../base/tree/build.js';
import {docutilsId} from '../../base/tree/names.js';
import type {Content, MystMath} from '../../base/tree/nodes.js';
import type {Context} from '../../core/extension/index.js';
import {wordsOf} from './katex.js';
import {withNumbers, type MathNumbers} from './linked.js';
import {definitionsOf} from './macros.js';
import {numberedPlaces, type NumberedPlace} from './numbers.js';
import {rowsOf} from './rows.js';
import {escapeText, replaceReferences} from './text.js';
import {Typesetter} from './typesetter.js';

declare module '../../base/declarations.js' {
  interface PageState {
    /** It holds the macros that the page's formulas have defined so far. */
    typesetter?: Typesetter;
  }
}

const typesetterOf = ({state, settings, folder}: Context): Typesetter =>
  (state.typesetter ??= new Typesetter(settings, folder.siteMarkdown?.katex));

/** Adds macros for the formulas in the rest of the page. */
export function defineMacros(mathMacros: Settings['mathMacros'], context: Context): void {
  const only = {...context.settings, mathMacros, mathEnvironments: {}, mathPackages: []};
  typesetterOf(context).define(definitionsOf(only));
}

/** The element that remark-math makes, which rehype-katex and rehype-mathjax look for. */
function forRehype({value, display, position}: MystMath): Content {
  const className = ['language-math', display ? 'math-display' : 'math-inline'];
  return {type: 'inlineCode', value, position, data: {hProperties: {className}}};
}

function targetsFor(labels: string[], context: Context): Content[] {
  return labels.map((label) => {
    const id = `equation-${docutilsId(`x${label}`).slice(1).replace(/^-/, '')}`;
    return context.target(label, {kind: 'math:equation', id});
  });
}

const counted = (node: Content, {tag}: NumberedPlace): Content =>
  subject(node, {counter: 'equation', ...(tag && {number: wordsOf(tag.tex)})});

export function formula(node: MystMath, context: Context): Content[] {
  const {settings} = context;
  if (node.value.length > limits.formulaSize) {
    node.error = `more than ${limits.formulaSize} characters in one formula`;
    context.warn('limit', `${node.error}; it is shown as it is written`);
    return [...targetsFor(node.label ? [node.label] : [], context), node];
  }
  const alone = /^\\(?:eq)?ref\{([^{}]+)\}$/.exec(node.value)?.[1];
  if (alone) return [context.reference({role: 'eq', target: alone}, text(`(${alone})`))];

  const rows = rowsOf(escapeText(node.value));
  const {tex} = rows;
  const {places, unnumbered} = node.display
    ? numberedPlaces(node, rows, settings)
    : {places: [], unnumbered: []};
  const cited: string[] = [];
  replaceReferences(node.value, (label) => String(cited.push(label)));

  const {katex: siteOptions, typesetsMath} = context.folder.siteMarkdown ?? {};
  const typesetter = typesetterOf(context);
  const isLinked = cited.length > 0 || places.some(({at}) => at !== undefined);
  const defined = isLinked ? [...typesetter.defined] : [];
  // Before the page was MyST the site's own plugin set its maths, and it may know more than KaTeX does.
  const siteMaySet = typesetsMath && context.isDetected && places.length === 0;
  const {html, error, wantsMathjax} = typesetter.set(
    withNumbers({tex, places}, node.display),
    node,
    !siteMaySet,
  );
  if (error === undefined) node.html = html;
  else if (siteMaySet) return [forRehype(node)];
  else {
    node.error = error;
    context.warn('math', `the formula cannot be set: ${error}`);
  }
  // Asking has `init` add the package, and has the page read again once it is installed.
  if (wantsMathjax) context.findPackages(['mathjax-full'], error && 'maths that KaTeX cannot set');

  const [first, ...later] = places;
  const targets = targetsFor([...unnumbered, ...(first?.labels ?? [])], context);
  if (first) counted(node, first);
  if (!isLinked) return [...targets, node];
  const children = [
    ...later.flatMap((place) => [
      ...targetsFor(place.labels, context),
      counted(element('span'), place),
    ]),
    ...cited.map((target) => element('span', {}, context.reference({role: 'eq', target}, []))),
  ];
  const numbers: MathNumbers = {
    type: 'mathNumbers',
    tex,
    places,
    cited,
    defined,
    siteOptions,
    children,
  };
  return [...targets, node, numbers];
}
