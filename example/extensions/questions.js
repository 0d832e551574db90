import {defineDirective, defineExtension} from 'docusaurus-myst';
import {element, flag, link, siteSetting} from 'docusaurus-myst/extension';

const question = defineDirective({
  name: 'question',
  argument: {required: true},
  run({argument, parseArgument, parseBody}, {settings, state, component, target}) {
    if (!settings.showQuestions) return [];
    (state.questions ??= []).push(argument);
    return [
      target(argument, {kind: 'faq:question', id: `question-${state.questions.length}`}),
      component('Admonition', {kind: 'hint'}, parseBody(), {title: parseArgument()}),
    ];
  },
});

// One page cannot know the questions of the others, so this leaves a query for `resolve`.
const questionList = defineDirective({
  name: 'question-list',
  body: 'none',
  run: () => ({type: 'questionList'}),
});

export const questions = defineExtension({
  name: 'questions',
  settings: {showQuestions: siteSetting(flag, true, 'Show `question` directives.')},
  directives: [question, questionList],
  queries: ['questionList'],
  collect: (tree, {state}) => state.questions,
  resolve({pages}) {
    const items = pages.flatMap(({url, title, collected = []}) =>
      collected.map((text, index) =>
        element('li', {}, [link(`${url}#question-${index + 1}`, text), ` (${title})`]),
      ),
    );
    const lists = pages.flatMap(({queries}) => queries);
    return new Map(lists.map((query) => [query, element('ul', {}, items)]));
  },
});
