// Pages with a block of code in every language that we accept.
import {createRequire} from 'node:module';
import {pygmentsNames} from '../../../../src/core/render/languages.js';

const {meta, ...languages} = createRequire(import.meta.url)('prismjs/components.json').languages;

const names = [
  ...Object.entries(languages).flatMap(([name, {alias = []}]) => [name, alias].flat()),
  ...Object.values(pygmentsNames).flatMap((all) => all.split(' ')),
];

/** It has what makes the grammars for templates call on other grammars. */
export const sample = `<p a="1">{{ b }} {% if c %} <%= d %> <?php echo "e"; ?></p>
/** f */ let g = h(1.5, 'i'); # j`;

const perPage = 60;

/** Lists of names, one for each page. No grammar can change another, so they may share pages. */
export const languageGroups = Array.from({length: Math.ceil(names.length / perPage)}, (_, index) =>
  names.slice(index * perPage, (index + 1) * perPage),
);

export const languagePages = Object.fromEntries(
  languageGroups.map((group, index) => [
    `languages-${index}.md`,
    `# Languages ${index}\n\n${group.map((name) => `~~~${name}\n${sample}\n~~~\n`).join('\n')}`,
  ]),
);
