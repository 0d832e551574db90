import {vocabulary} from '../../base/tree/words.js';

export const {words, word, inEnglish} = vocabulary({
  exercise: 'Exercise {value}',
  solution: 'Solution to',
  proof: 'Proof',
  algorithm: 'Algorithm {value}',
  assumption: 'Assumption {value}',
  axiom: 'Axiom {value}',
  conjecture: 'Conjecture {value}',
  corollary: 'Corollary {value}',
  criterion: 'Criterion {value}',
  definition: 'Definition {value}',
  example: 'Example {value}',
  lemma: 'Lemma {value}',
  notation: 'Notation {value}',
  observation: 'Observation {value}',
  property: 'Property {value}',
  proposition: 'Proposition {value}',
  remark: 'Remark {value}',
  theorem: 'Theorem {value}',
});

export type WordId = keyof typeof words;
