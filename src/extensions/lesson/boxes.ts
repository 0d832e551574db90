/** The boxes that a lesson is made of. */
import {classNames, component, subject} from '../../base/tree/build.js';
import type {Content, Inline} from '../../base/tree/nodes.js';
import {wordsIn} from '../../base/tree/walk.js';
import {defineDirective, type Context} from '../../core/extension/index.js';
import {inEnglish, word, type words} from './words.js';

declare module '../../base/declarations.js' {
  interface PageState {
    /** How many of each kind of lesson box the page has had. */
    lessonBoxes?: Map<string, number>;
  }
}

declare module 'unist' {
  interface Data {
    /** On a lesson's box: its id, and the classes by which `exerciselist` chooses it. */
    lessonBox?: {id: string; classes: string[]};
  }
}

interface Kind {
  name: string;
  aliases?: string[];
  title: keyof typeof words;
  /** The admonition that it looks like. */
  look: 'note' | 'important' | 'tip';
  description: string;
}

const kind = (
  names: string,
  title: Kind['title'],
  look: Kind['look'],
  description: string,
): Kind => {
  const [name = '', ...aliases] = names.split(' ');
  return {name, aliases, title, look, description};
};

export const kinds = [
  kind('objectives', 'lessonObjectives', 'note', 'What the learner will be able to do.'),
  kind('questions', 'lessonQuestions', 'note', 'What the lesson answers.'),
  kind('prerequisites prereq', 'lessonPrerequisites', 'note', 'What is needed beforehand.'),
  kind('demo', 'lessonDemo', 'note', 'Something that the instructor shows.'),
  kind('type-along', 'lessonTypeAlong', 'important', 'Something to type with the instructor.'),
  kind('exercise challenge', 'lessonExercise', 'important', 'An exercise, with no number.'),
  kind('solution', 'lessonSolution', 'tip', 'A solution, folded away.'),
  kind('homework', 'lessonHomework', 'important', 'An exercise for afterwards.'),
  kind('discussion', 'lessonDiscussion', 'important', 'Something to talk over.'),
  kind('instructor-note', 'lessonInstructorNote', 'note', 'A note for whoever teaches.'),
  kind('keypoints', 'lessonKeypoints', 'note', 'What to remember.'),
  kind('callout', 'lessonCallout', 'note', 'An aside.'),
  kind('checklist', 'lessonChecklist', 'note', 'Things to check.'),
  kind('testimonial', 'lessonTestimonial', 'note', 'What someone has said.'),
  kind('output', 'lessonOutput', 'note', 'What a command prints.'),
];

interface Parts {
  title: Inline[];
  body: Content[];
  classes?: string;
}

export function lessonBox(
  {name, title: usual, look}: Kind,
  {title, body, classes: written}: Parts,
  context: Context,
): Content[] {
  const classes = [name, ...(written?.split(' ') ?? [])];
  const isFold = (one: string): boolean => /^(dropdown|toggle)$/.test(one);
  const props = {
    kind: look,
    className: classNames(`myst-lesson-${name}`, ...classes.slice(1).filter((one) => !isFold(one))),
    collapsible: name === 'solution' || classes.some(isFold) || undefined,
    open: classes.includes('toggle-shown') || undefined,
  };
  const box = component('Admonition', props, body, {title: title.length > 0 ? title : word(usual)});

  // sphinx-lesson counts from 0, and counts a box after those inside it.
  const counts = (context.state.lessonBoxes ??= new Map<string, number>());
  const count = counts.get(name) ?? 0;
  counts.set(name, count + 1);
  const id = `${name}-${count}`;
  box.data = {lessonBox: {id, classes}};
  return [
    context.target(id, {kind: 'local', id}),
    subject(box, {title: wordsIn(title) ?? inEnglish(usual)}),
  ];
}

export const boxDirectives = kinds.map((one) =>
  defineDirective({
    name: one.name,
    aliases: one.aliases,
    description: one.description,
    argument: {description: 'The title.'},
    options: {class: 'classes'},
    run: ({options, parseArgument, parseBody}, context) =>
      lessonBox(one, {title: parseArgument(), body: parseBody(), classes: options.class}, context),
  }),
);
