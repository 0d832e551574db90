/** A formula with its targets and number, typeset while the page is read so that faults have a line. */
import {katex} from '../../base/files/libraries.js';
import {subject, target, text} from '../../base/tree/build.js';
import {docutilsId} from '../../base/tree/names.js';
import type {Content, MystMath} from '../../base/tree/nodes.js';
import {messageOf} from '../../base/warnings/types.js';
import type {Context} from '../../core/extension/index.js';
import {forKatex, macrosOf, type Macros} from './tex.js';

declare module '../../base/declarations.js' {
  interface PageState {
    /** A macro that one formula defines holds for the rest of the page, as in MathJax. */
    macros?: Macros;
  }
}
const labelCommand = /\\label\s*\{([^{}]*)\}/g;

/** The element that remark-math makes, which rehype-katex and rehype-mathjax look for. */
function forRehype({value, display, position}: MystMath): Content {
  const className = ['language-math', display ? 'math-display' : 'math-inline'];
  return {type: 'inlineCode', value, position, data: {hProperties: {className}}};
}

export function formula(node: MystMath, context: Context): Content[] {
  const {settings, state, origin} = context;
  const cited = /^\\(?:eq)?ref\{([^{}]+)\}$/.exec(node.value)?.[1];
  if (cited) {
    const children = [text(`(${cited})`)];
    return [{type: 'mystReference', role: 'eq', target: cited, explicit: false, children, origin}];
  }

  const inTex = [...node.value.matchAll(labelCommand)].map((match) => match[1]!.trim());
  const labels = node.display ? [node.label ?? '', ...inTex].filter(Boolean) : [];
  // In Sphinx the setting reaches only the `math` directive, which then gives an empty label.
  const numbersAll = settings.mathNumberAll && settings.numberAllReachesDollars;
  const wantsNumber = node.label !== undefined || labels.length > 0 || numbersAll;
  if (node.display && wantsNumber && !/\\tag\b/.test(node.value))
    subject(node, {counter: 'equation'});

  const {katex: siteOptions, typesetsMath} = context.folder.siteMarkdown ?? {};
  const macros = (state.macros ??= macrosOf(settings, siteOptions?.macros));
  try {
    node.html = katex().renderToString(
      forKatex(node.value.replace(labelCommand, ''), node.display),
      {
        maxSize: 100,
        ...siteOptions,
        throwOnError: true,
        displayMode:
          node.display ||
          /\\begin\{(align|gather|equation|split|eqnarray|multline)/.test(node.value),
        macros,
        globalGroup: true,
        strict: 'ignore',
      },
    );
  } catch (error) {
    // The site's own typesetter may know more, as MathJax or a KaTeX with mhchem does.
    const isUnknown = /Undefined control sequence|No such environment/.test(messageOf(error));
    if (isUnknown && typesetsMath && !wantsNumber && context.isDetected) return [forRehype(node)];
    node.error = messageOf(error)
      .replace(/^KaTeX parse error: /, '')
      .replace(/\u0332/g, '');
    context.warn('math', `KaTeX cannot read the formula: ${node.error}`);
  }

  const targets = labels.map((label) => {
    const id = `equation-${docutilsId(`x${label}`).slice(1).replace(/^-/, '')}`;
    return {...target(label, {kind: 'math:equation', id}), origin};
  });
  return [...targets, node];
}
