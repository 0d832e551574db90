import {defineDirective, defineRole} from './define.cjs';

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
    const parts = body.value.trim().split(/\n\s*\n/);
    const whole =
      options.nowrap || options['no-wrap'] || parts.length === 1 || body.value.includes('\\begin');
    const tex = whole
      ? body.value.trim()
      : `\\begin{gathered}${parts.map((part) => `\\begin{aligned}${part}\n\\end{aligned}`).join('\\\\')}\\end{gathered}`;
    const label = options.label ?? options.name ?? (options.enumerated ? '' : undefined);
    return context.math(tex, {display: true, label});
  },
});

export const mathRole = defineRole({
  name: 'math',
  description: 'Maths in a line.',
  run: ({content}, context) => context.math(content),
});
