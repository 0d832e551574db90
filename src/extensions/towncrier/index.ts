/** sphinxcontrib-towncrier: the changes that have not been released, from their fragments. */
import {defineDirective, defineExtension, type Context} from '../../core/extension/index.js';
import {readConfig} from './config.js';
import {draftText} from './draft.js';
import {readSection} from './fragments.js';
import {settings} from './settings.js';

function usualVersion({
  settings: {towncrierDraftAutoversionMode: mode, version, release},
}: Context): string {
  if (mode === 'sphinx-version') return version;
  return mode === 'sphinx-release' ? release : '[UNRELEASED DRAFT]';
}

const draftEntries = defineDirective({
  name: 'towncrier-draft-entries',
  description:
    'The changelog that towncrier would write from its fragments. The body is the version.',
  body: 'text',
  run({body}, context) {
    const config = readConfig(context);
    const sections = new Map(
      [...config.sections].map(([name, folder]) => [name, readSection(folder, config, context)]),
    );
    const isEmpty = [...sections.values()].every(({size}) => size === 0);
    if (isEmpty && !context.settings.towncrierDraftIncludeEmpty) return [];
    const version = body.value.trim() || usualVersion(context);
    // A project's own template may be in either markup, and Sphinx reads it as it reads the page.
    const markup = config.template ? undefined : config.isMarkdown ? 'myst' : 'rst';
    const text = draftText({config, version, sections}, context);
    return context.parseBlocks(text, {markup, fixedLine: context.origin.line, ownTitles: true});
  },
});

export const towncrier = defineExtension({
  name: 'towncrier',
  title: 'Changelogs (towncrier)',
  settings,
  directives: [draftEntries],
});
