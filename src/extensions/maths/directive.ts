import {paragraph, type Children} from '../../base/tree/build.js';
import type {MathNumbering} from '../../base/tree/nodes.js';
import {defineDirective, defineRole, type Context} from '../../core/extension/index.js';

/** Captures what stands in `\[…\]`, `$$…$$` or `\(…\)`. A row may end in `\\[2pt]`, which opens nothing. */
const delimited =
  /(?<!\\)(?:\\\[((?:[^\\]|\\[^[\]])*)\\\]|\$\$([^$]+)\$\$|\\\(((?:[^\\]|\\[^()])*)\\\))/;

/** With `nowrap` the writer opens and closes the maths, and may put words between formulas. */
function unwrapped(body: string, numbering: MathNumbering, context: Context): Children {
  const parts = body.startsWith('\\begin') ? [body] : body.split(delimited);
  // The label and the number go to the first formula.
  const unused = [numbering];
  const displayed = (tex: string): Children =>
    context.math(tex, {display: true, enumerated: numbering.enumerated, ...unused.pop()});
  return parts.map((part: string | undefined, index) => {
    const written = part?.trim();
    if (!written) return [];
    const isProse = index % 4 === 0 && parts.length > 1 && !written.includes('\\begin');
    return isProse ? paragraph(written) : displayed(written);
  });
}

export const mathDirective = defineDirective({
  name: 'math',
  description:
    'Displayed maths, numbered when it has a label. A blank line starts another equation.',
  options: {
    label: 'text',
    name: 'text',
    nowrap: 'flag',
    'no-wrap': 'flag',
    enumerated: 'flag',
    enumerator: 'text',
    typst: 'text',
  },
  body: 'text',
  run({options, body}, context) {
    const {enumerated, enumerator} = options;
    const isNumbered = enumerated ?? context.settings.mathNumberAll;
    const label = options.label ?? options.name ?? (isNumbered ? '' : undefined);
    const numbering = {label, enumerated, enumerator};
    if (options.nowrap || options['no-wrap'])
      return unwrapped(body.value.trim(), numbering, context);
    const parts = body.value.trim().split(/\n\s*\n/);
    const whole = parts.length === 1 || body.value.includes('\\begin');
    const tex = whole
      ? body.value.trim()
      : `\\begin{gathered}${parts.map((part) => `\\begin{aligned}${part}\n\\end{aligned}`).join('\\\\')}\\end{gathered}`;
    return context.math(tex, {display: true, ...numbering});
  },
});

export const mathRole = defineRole({
  name: 'math',
  description: 'Maths in a line.',
  run: ({content}, context) => context.math(content),
});
