/** Words that we put in a page, in English. `@theme/Myst/Word` has the same list, translatable. */
export const words = {
  figure: 'Fig. {value}',
  table: 'Table {value}',
  'code-block': 'Listing {value}',
  section: 'Section {value}',
  contents: 'Contents',
  footnotes: 'Footnotes',
  references: 'References',
  todo: 'Todo',
  versionadded: 'Added in version {value}',
  versionchanged: 'Changed in version {value}',
  deprecated: 'Deprecated since version {value}',
  versionremoved: 'Removed in version {value}',
  parameters: 'Parameters',
  keywordArguments: 'Keyword Arguments',
  variables: 'Variables',
  returns: 'Returns',
  returnType: 'Return type',
  raises: 'Raises',
  type: 'Type',
  default: 'Default',
  details: 'Details',
  showSource: 'Show code cell source',
  showOutput: 'Show code cell output',
  showCell: 'Show code cell content',
  abstract: 'Abstract',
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
};

export type WordId = keyof typeof words;

export const isWord = (id: string): id is WordId => Object.hasOwn(words, id);

export const inEnglish = (id: WordId, value = ''): string =>
  words[id].replace('{value}', () => value).trim();
