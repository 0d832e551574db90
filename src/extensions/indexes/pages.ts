/**
 * The pages `genindex` and `py-modindex`. Sphinx makes them for every project, but ours are files in
 * the docs folder, so a project gets them only when it has a use for them.
 */
import path from 'node:path';
import type {PagesContext, PageText} from '../../core/extension/index.js';
import {apiFolderOf} from '../api-pages/index.js';

const directive = (names: string): RegExp =>
  new RegExp(`\\{(?:${names})\\}|\\.\\. +(?:${names})::`);

/** A role or link that names one of the labels, or an entry of a toctree that does. */
const mention = (labels: string): RegExp =>
  new RegExp(`[\`<(#](?:${labels})[\`>)]|^[ \\t]*/?(?:${labels})[ \\t]*$`, 'm');

const describesModules = directive('(?:py:|auto)?module');

const indexes = [
  {
    file: 'genindex.md',
    title: 'Index',
    name: 'general-index',
    shownBy: directive('general-index|show-index|genindex'),
    setting: 'htmlUseIndex',
    signs: [
      mention('genindex'),
      /ref[}:]`(?:[^`<\n]*<)?search>?`/,
      /:index:`/,
      describesModules,
      directive('index|(?:py:|auto)(?:class|function)'),
    ],
  },
  {
    file: 'py-modindex.md',
    title: 'Python Module Index',
    name: 'module-index',
    shownBy: directive('module-index'),
    setting: 'htmlDomainIndices',
    signs: [mention('(?:py-)?modindex'), describesModules],
  },
] as const;

export function indexPages(context: PagesContext): PageText[] {
  const {settings, folder, pages} = context;
  // A site that has no Sphinx in it keeps all that is generated in the one folder that it has named.
  const apiFolder = folder.hasSettingsFile ? undefined : apiFolderOf(context);
  const mayWant = !!folder.hasSettingsFile || apiFolder !== undefined;
  let texts: string[] | undefined;
  const somePageHas = (pattern: RegExp): boolean =>
    (texts ??= pages().map(({text}) => text)).some((text) => pattern.test(text));

  return indexes
    .filter(({setting, shownBy, signs}) => {
      const isWanted = settings[setting] ?? (mayWant && signs.some(somePageHas));
      return isWanted && !somePageHas(shownBy);
    })
    .map(({file, title, name}, index) => {
      // Docusaurus would otherwise sort them in among the packages of that folder.
      const position = apiFolder === undefined ? '' : `sidebar_position: ${index + 1}\n`;
      return {
        path: path.posix.join(apiFolder ?? '', file),
        text: `---\norphan: true\n${position}---\n\n# ${title}\n\n\`\`\`{${name}}\n\`\`\`\n`,
      };
    });
}
