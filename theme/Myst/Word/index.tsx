import type {ReactNode} from 'react';
import {translate} from '@docusaurus/Translate';

export interface Props {
  readonly id: string;
  /** The number or version that goes with the word. */
  readonly value?: string;
  /** The English text, shown when the word is not known here. */
  readonly children?: ReactNode;
}

// Written out, because `write-translations` finds only literal ids and messages.
const words: Record<string, string> = {
  figure: translate({id: 'theme.myst.word.figure', message: 'Fig. {value}'}),
  table: translate({id: 'theme.myst.word.table', message: 'Table {value}'}),
  'code-block': translate({id: 'theme.myst.word.code-block', message: 'Listing {value}'}),
  section: translate({id: 'theme.myst.word.section', message: 'Section {value}'}),
  contents: translate({id: 'theme.myst.word.contents', message: 'Contents'}),
  footnotes: translate({id: 'theme.myst.word.footnotes', message: 'Footnotes'}),
  references: translate({id: 'theme.myst.word.references', message: 'References'}),
  todo: translate({id: 'theme.myst.word.todo', message: 'Todo'}),
  versionadded: translate({
    id: 'theme.myst.word.versionadded',
    message: 'Added in version {value}',
  }),
  versionchanged: translate({
    id: 'theme.myst.word.versionchanged',
    message: 'Changed in version {value}',
  }),
  deprecated: translate({
    id: 'theme.myst.word.deprecated',
    message: 'Deprecated since version {value}',
  }),
  versionremoved: translate({
    id: 'theme.myst.word.versionremoved',
    message: 'Removed in version {value}',
  }),
  parameters: translate({id: 'theme.myst.word.parameters', message: 'Parameters'}),
  keywordArguments: translate({
    id: 'theme.myst.word.keywordArguments',
    message: 'Keyword Arguments',
  }),
  modules: translate({id: 'theme.myst.word.modules', message: 'Modules'}),
  classes: translate({id: 'theme.myst.word.classes', message: 'Classes'}),
  functions: translate({id: 'theme.myst.word.functions', message: 'Functions'}),
  exceptions: translate({id: 'theme.myst.word.exceptions', message: 'Exceptions'}),
  variables: translate({id: 'theme.myst.word.variables', message: 'Variables'}),
  returns: translate({id: 'theme.myst.word.returns', message: 'Returns'}),
  returnType: translate({id: 'theme.myst.word.returnType', message: 'Return type'}),
  raises: translate({id: 'theme.myst.word.raises', message: 'Raises'}),
  bases: translate({id: 'theme.myst.word.bases', message: 'Bases'}),
  aliasOf: translate({id: 'theme.myst.word.aliasOf', message: 'alias of'}),
  symbols: translate({id: 'theme.myst.word.symbols', message: 'Symbols'}),
  see: translate({id: 'theme.myst.word.see', message: 'see {value}'}),
  seeAlso: translate({id: 'theme.myst.word.seeAlso', message: 'see also {value}'}),
  deprecatedModule: translate({id: 'theme.myst.word.deprecatedModule', message: 'Deprecated'}),
  type: translate({id: 'theme.myst.word.type', message: 'Type'}),
  default: translate({id: 'theme.myst.word.default', message: 'Default'}),
  details: translate({id: 'theme.myst.word.details', message: 'Details'}),
  showSource: translate({id: 'theme.myst.word.showSource', message: 'Show code cell source'}),
  showOutput: translate({id: 'theme.myst.word.showOutput', message: 'Show code cell output'}),
  showCell: translate({id: 'theme.myst.word.showCell', message: 'Show code cell content'}),
  document: translate({id: 'theme.myst.word.document', message: 'Document'}),
  modified: translate({id: 'theme.myst.word.modified', message: 'Modified'}),
  runTime: translate({id: 'theme.myst.word.runTime', message: 'Run Time (s)'}),
  status: translate({id: 'theme.myst.word.status', message: 'Status'}),
  abstract: translate({id: 'theme.myst.word.abstract', message: 'Abstract'}),
  lessonObjectives: translate({id: 'theme.myst.word.lessonObjectives', message: 'Objectives'}),
  lessonQuestions: translate({id: 'theme.myst.word.lessonQuestions', message: 'Questions'}),
  lessonPrerequisites: translate({
    id: 'theme.myst.word.lessonPrerequisites',
    message: 'Prerequisites',
  }),
  lessonDemo: translate({id: 'theme.myst.word.lessonDemo', message: 'Demo'}),
  lessonTypeAlong: translate({id: 'theme.myst.word.lessonTypeAlong', message: 'Type-Along'}),
  lessonExercise: translate({id: 'theme.myst.word.lessonExercise', message: 'Exercise'}),
  lessonSolution: translate({id: 'theme.myst.word.lessonSolution', message: 'Solution'}),
  lessonHomework: translate({id: 'theme.myst.word.lessonHomework', message: 'Homework'}),
  lessonDiscussion: translate({id: 'theme.myst.word.lessonDiscussion', message: 'Discussion'}),
  lessonInstructorNote: translate({
    id: 'theme.myst.word.lessonInstructorNote',
    message: 'Instructor note',
  }),
  lessonKeypoints: translate({id: 'theme.myst.word.lessonKeypoints', message: 'Keypoints'}),
  lessonCallout: translate({id: 'theme.myst.word.lessonCallout', message: 'Callout'}),
  lessonChecklist: translate({id: 'theme.myst.word.lessonChecklist', message: 'Checklist'}),
  lessonTestimonial: translate({id: 'theme.myst.word.lessonTestimonial', message: 'Testimonial'}),
  lessonOutput: translate({id: 'theme.myst.word.lessonOutput', message: 'Output'}),
  watchOnYouTube: translate({id: 'theme.myst.word.watchOnYouTube', message: 'Watch on YouTube'}),
  relatedLinks: translate({id: 'theme.myst.word.relatedLinks', message: 'Related links'}),
  configType: translate({id: 'theme.myst.word.configType', message: 'Type'}),
  configDefault: translate({id: 'theme.myst.word.configDefault', message: 'Default'}),
  configInitialValue: translate({
    id: 'theme.myst.word.configInitialValue',
    message: 'Initial value',
  }),
  configLiveUpdate: translate({id: 'theme.myst.word.configLiveUpdate', message: 'Live update'}),
  configCondition: translate({id: 'theme.myst.word.configCondition', message: 'Condition'}),
  configReadOnly: translate({id: 'theme.myst.word.configReadOnly', message: 'Read-only'}),
  configResource: translate({id: 'theme.myst.word.configResource', message: 'Resource'}),
  configManaged: translate({id: 'theme.myst.word.configManaged', message: 'Managed'}),
  configRequired: translate({id: 'theme.myst.word.configRequired', message: 'Required'}),
  configScope: translate({id: 'theme.myst.word.configScope', message: 'Scope'}),
  updatedOn: translate({id: 'theme.myst.word.updatedOn', message: 'Updated on {value}'}),
  exercise: translate({id: 'theme.myst.word.exercise', message: 'Exercise {value}'}),
  solution: translate({id: 'theme.myst.word.solution', message: 'Solution to'}),
  proof: translate({id: 'theme.myst.word.proof', message: 'Proof'}),
  algorithm: translate({id: 'theme.myst.word.algorithm', message: 'Algorithm {value}'}),
  assumption: translate({id: 'theme.myst.word.assumption', message: 'Assumption {value}'}),
  axiom: translate({id: 'theme.myst.word.axiom', message: 'Axiom {value}'}),
  conjecture: translate({id: 'theme.myst.word.conjecture', message: 'Conjecture {value}'}),
  corollary: translate({id: 'theme.myst.word.corollary', message: 'Corollary {value}'}),
  criterion: translate({id: 'theme.myst.word.criterion', message: 'Criterion {value}'}),
  definition: translate({id: 'theme.myst.word.definition', message: 'Definition {value}'}),
  example: translate({id: 'theme.myst.word.example', message: 'Example {value}'}),
  lemma: translate({id: 'theme.myst.word.lemma', message: 'Lemma {value}'}),
  notation: translate({id: 'theme.myst.word.notation', message: 'Notation {value}'}),
  observation: translate({id: 'theme.myst.word.observation', message: 'Observation {value}'}),
  property: translate({id: 'theme.myst.word.property', message: 'Property {value}'}),
  proposition: translate({id: 'theme.myst.word.proposition', message: 'Proposition {value}'}),
  remark: translate({id: 'theme.myst.word.remark', message: 'Remark {value}'}),
  theorem: translate({id: 'theme.myst.word.theorem', message: 'Theorem {value}'}),
};

/** A built-in word, such as "Fig. 2" or "Parameters", in the language of the site. */
export default function MystWord({id, value = '', children}: Props): ReactNode {
  return words[id]?.replace('{value}', () => value).trim() ?? children;
}
