/** sphinx-exercise's exercises and solutions. */
import {subject} from '../../base/tree/build.js';
import {normalizeLabel} from '../../base/tree/names.js';
import type {Content, MystComponent} from '../../base/tree/nodes.js';
import {plainText} from '../../base/tree/walk.js';
import {defineDirective, type Context, type DirectiveSpec} from '../../core/extension/index.js';
import {box, boxOptions, labelled, numberedBox, numberOptions} from './box.js';
import {endGate, startGate} from './gates.js';
import {inEnglish, word} from './words.js';

declare module '../../base/declarations.js' {
  interface PageState {
    /** The names of the page's numbered exercises, by label, for their solutions to repeat. */
    exercises?: Map<string, Content[]>;
  }
}

function place(
  node: MystComponent,
  {name, label, hidden}: {name: string; label?: string; hidden?: boolean},
  context: Context,
): Content[] {
  if (name.endsWith('-start')) startGate(node, name, {hidden}, context);
  else if (hidden) return [];
  return labelled(node, hidden ? undefined : label);
}

const exercise = defineDirective({
  name: 'exercise',
  aliases: ['exercise-start'],
  description: 'A numbered exercise; as `exercise-start`, it takes in all up to `exercise-end`.',
  argument: {description: 'Its name.'},
  options: {...numberOptions, hidden: 'flag'},
  run(directive, context) {
    const {label, hidden} = directive.options;
    const node = numberedBox(directive, {kind: 'exercise', tone: 'important'});
    const [title] = node.children;
    if (label && node.data?.subject?.counter && title?.type === 'mystSlot') {
      (context.state.exercises ??= new Map()).set(normalizeLabel(label), title.children.slice(1));
    }
    return place(node, {name: directive.name, label, hidden}, context);
  },
});

const solution = defineDirective({
  name: 'solution',
  aliases: ['solution-start'],
  description: "An exercise's solution; as `solution-start`, it takes in all up to `solution-end`.",
  argument: {required: true, description: 'The label of the exercise.'},
  options: {...boxOptions, hidden: 'flag'},
  run(directive, context) {
    const {argument, name, options} = directive;
    const own = structuredClone(context.state.exercises?.get(normalizeLabel(argument)) ?? []);
    const reference = context.reference({role: 'ref', target: argument}, argument);
    const title = [word('solution'), ' ', reference, own.length > 0 && [' ', own]];
    const node = subject(box(directive, {kind: 'solution', tone: 'tip', title}), {
      title: `${inEnglish('solution')} ${inEnglish('exercise')} ${plainText(own)}`.trim(),
    });
    const hidden = options.hidden || context.settings.hideSolutions;
    return place(node, {name, label: options.label, hidden}, context);
  },
});

const end = defineDirective({
  name: 'exercise-end',
  aliases: ['solution-end'],
  description: 'Ends what `exercise-start` or `solution-start` began.',
  body: 'none',
  run: ({name}, context) => endGate(name, context),
});

export const exerciseDirectives: DirectiveSpec[] = [exercise, solution, end];
