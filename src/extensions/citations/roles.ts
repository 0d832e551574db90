/** {cite:p}`key` and its kin. They only ask: the answer needs every page's bibliographies. */
import {defineRole, type Context, type RoleSpec} from '../../core/extension/index.js';
import {pandocCitation, roleKeys} from './notation.js';

export function warnOfKeys(content: string, example: string, context: Context): string {
  context.warn('role_parse', `"${content}" is not a citation such as "${example}"`);
  return content;
}

function citeRole(name: string, others: string[], description: string): RoleSpec {
  return defineRole({
    name,
    aliases: others.map((form) => `cite:${form}`),
    description,
    run(role, context) {
      const keys = roleKeys(role.content);
      if (!keys) return warnOfKeys(role.content, '{see}one{p. 2},two', context);
      const form = role.name.split(':')[1] ?? (context.settings.citeIsNarrative ? 't' : 'p');
      return {type: 'mystCitation', form: form.toLowerCase(), keys, origin: context.origin};
    },
  });
}

const pandoc = defineRole({
  name: 'cite:pandoc',
  description:
    "A citation as `@key` or `[see @key, p. 2]`, which in mystmd's dialect needs no role.",
  run({content}, context) {
    const citation = pandocCitation(content);
    if (!citation) return warnOfKeys(content, '[see @key, p. 2]', context);
    return {type: 'mystCitation', ...citation, written: content, origin: context.origin};
  },
});

export const citeRoles: RoleSpec[] = [
  citeRole('cite', [], 'Cites BibTeX keys, each with any `{note}` before or after it.'),
  citeRole(
    'cite:p',
    ['ps', 'alp', 'alps'],
    'A citation in brackets, which `al` leaves out; a final `s` names every author.',
  ),
  citeRole(
    'cite:t',
    ['ts', 'ct', 'cts'],
    'A citation with its authors in the sentence; `c` gives them a capital.',
  ),
  citeRole(
    'cite:author',
    ['authors', 'authorpar', 'authorpars', 'cauthor', 'cauthors'],
    'The authors of a cited work; `par` adds brackets.',
  ),
  citeRole('cite:year', ['yearpar'], 'The year of a cited work.'),
  citeRole('cite:label', ['labelpar'], 'The label of a cited work in its bibliography.'),
  citeRole('cite:empty', [], 'Puts a work in the bibliography, and shows nothing.'),
  pandoc,
];
