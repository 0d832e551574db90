import {paragraph, type Children} from '../../base/tree/build.js';
import {defineDirective, defineRole, type Context} from '../../core/extension/index.js';

/** Captures what stands in `\[…\]`, `$$…$$` or `\(…\)`. A row may end in `\\[2pt]`, which opens nothing. */
const delimited =
  /(?<!\\)(?:\\\[((?:[^\\]|\\[^[\]])*)\\\]|\$\$([^$]+)\$\$|\\\(((?:[^\\]|\\[^()])*)\\\))/;

/** With `nowrap` the writer opens and closes the maths, and may put words between formulas. */
function unwrapped(body: string, label: string | undefined, context: Context): Children {
  const parts = body.startsWith('\\begin') ? [body] : body.split(delimited);
  const labels = [label];
  const displayed = (tex: string): Children =>
    context.math(tex, {display: true, label: labels.pop()});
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
    typst: 'text',
  },
  body: 'text',
  run({options, body}, context) {
    const isNumbered = options.enumerated ?? context.settings.mathNumberAll;
    const label = options.label ?? options.name ?? (isNumbered ? '' : undefined);
    if (options.nowrap || options['no-wrap']) return unwrapped(body.value.trim(), label, context);
    const parts = body.value.trim().split(/\n\s*\n/);
    const whole = parts.length === 1 || body.value.includes('\\begin');
    const tex = whole
      ? body.value.trim()
      : `\\begin{gathered}${parts.map((part) => `\\begin{aligned}${part}\n\\end{aligned}`).join('\\\\')}\\end{gathered}`;
    return context.math(tex, {display: true, label});
  },
});

export const mathRole = defineRole({
  name: 'math',
  description: 'Maths in a line.',
  run: ({content}, context) => context.math(content),
});
