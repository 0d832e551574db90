/** sphinx-proof's theorems and their kin. Each kind has its own sequence of numbers. */
import {defineDirective, defineRole} from '../define.cjs';
import type {DirectiveSpec} from '../types.js';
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
  proof: 'note',
  property: 'important',
  proposition: 'important',
  remark: 'tip',
  theorem: 'important',
} satisfies Record<string, Tone>;

export const proofDirectives: DirectiveSpec[] = (Object.keys(tones) as (keyof typeof tones)[]).map(
  (kind) =>
    defineDirective({
      name: `prf:${kind}`,
      aliases: [`proof:${kind}`, ...(kind === 'proof' ? ['proof'] : [])],
      description: kind === 'proof' ? 'A proof, which has no number.' : `A numbered ${kind}.`,
      argument: {description: 'Its name.'},
      options: numberOptions,
      run(directive) {
        const node = numberedBox(directive, {kind, tone: tones[kind], numbered: kind !== 'proof'});
        return labelled(node, directive.options.label);
      },
    }),
);

export const proofRef = defineRole({
  name: 'prf:ref',
  aliases: ['proof:ref'],
  description: 'Links to a theorem or the like, by its kind and number.',
  run: ({title, target}, context) =>
    context.reference({role: 'ref', target, explicit: title !== undefined}, title ?? target),
});
