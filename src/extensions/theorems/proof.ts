/** sphinx-proof's theorems and their kin. Each kind has its own sequence of numbers. */
import {defineDirective, defineRole, type DirectiveSpec} from '../../core/extension/index.js';
import {labelled, numberedBox, numberOptions, type Tone} from './box.js';

const tones = {
  algorithm: 'note',
  assumption: 'note',
  axiom: 'important',
  conjecture: 'important',
  corollary: 'important',
  criterion: 'important',
  definition: 'note',
  example: 'tip',
  lemma: 'important',
  notation: 'note',
  observation: 'tip',
  property: 'important',
  proposition: 'important',
  remark: 'tip',
  theorem: 'important',
} satisfies Record<string, Tone>;

const theorems = (Object.keys(tones) as (keyof typeof tones)[]).map((kind) =>
  defineDirective({
    name: `prf:${kind}`,
    aliases: [`proof:${kind}`],
    description: `A numbered ${kind}.`,
    argument: {description: 'Its name.'},
    options: numberOptions,
    run: (directive) =>
      labelled(numberedBox(directive, {kind, tone: tones[kind]}), directive.options.label),
  }),
);

const proof = defineDirective({
  name: 'prf:proof',
  aliases: ['proof:proof', 'proof'],
  description: 'A proof, which has no number.',
  argument: {description: "The start of its text; in mystmd's dialect, its name."},
  options: numberOptions,
  run(directive, context) {
    const {argument, body, options} = directive;
    const whole = {...body, line: body.line - 1, value: `${argument}\n${body.value}`};
    const parts =
      argument && !context.settings.proofArgumentIsName
        ? {...directive, parseArgument: () => [], parseBody: () => context.parseBlocks(whole)}
        : directive;
    return labelled(
      numberedBox(parts, {kind: 'proof', tone: 'note', numbered: false}),
      options.label,
    );
  },
});

export const proofDirectives: DirectiveSpec[] = [...theorems, proof];

export const proofRef = defineRole({
  name: 'prf:ref',
  aliases: ['proof:ref'],
  description: 'Links to a theorem or the like, by its kind and number.',
  run: ({title, target}, context) =>
    context.reference({role: 'ref', target, explicit: title !== undefined}, title ?? target),
});
